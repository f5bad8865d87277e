/** Errors that the shape below does not catch, or that are refused even as stated text. */
const KNOWN_ERROR = new RegExp(
  '^(#{3,}|(Err|Error|Fehler|Erreur|Errore|Erro|Fout|Fel|Feil|Fejl|Virhe|Błąd|Chyba|Hiba|Hata|Ошибка|エラー|错误|錯誤|오류) ?: ?[57]\\d\\d|' +
    '#(N/A|N/D|N/B|N/V|NV|N\\.A\\.|Н/Д|Δ/Υ|I/T|YOK|SAKNAS|PUUTTUU|HIÁNYZIK|NEDOSTUPNÝ|NENÍ_K_DISPOZICI|GETTING_DATA|' +
    'REF|VALUE|DIV/0|NAME|NUM|NULL|SPILL|CALC|ERROR|FMT)[!?]?)$',
  'iu',
);
/** Capitals that end in ! or ?, as #BEZUG!, #¡REF! and #ДЕЛ/0! do. */
const ERROR_SHAPE = /^#[¡¿]?[\p{Lu}\p{Lo}][\p{Lu}\p{Lo}\p{Lm}\p{M}_./ ]*(0 ?)?[!?]$|^#\p{Lu}\/\p{Lu}$/u;

const EXPONENT =
  /^[+-]?(\d+([.,٫]\d*)?|[.,]\d+) ?([eе] ?[+-]?\d+|[x×*·⋅] ?10 ?(\^|\*\*) ?[({]?[+-]?\d+[)}]?)$/iu;
const BARE_EXPONENT = /^\d+e\d+$/i;

/** Full-width signs become plain, and raised digits get the caret that they stand for. */
const plain = (value: string): string =>
  value
    .replace(/[⁺⁻⁰¹²³⁴-⁹]+/, '^$&')
    .normalize('NFKC')
    .replaceAll('−', '-');

/** Whether a spreadsheet wrote this in place of a value. Stated text may have an error's shape, as #SALE! has. */
export function isErrorValue(value: string, isText: boolean): boolean {
  const text = plain(value);
  return KNOWN_ERROR.test(text) || (!isText && ERROR_SHAPE.test(text));
}

/**
 * Makes the test for exponents in a column. 12E4 is a code where the column has others of its length
 * that can only be codes, such as 12EA, and so is 00E4, since no number is written with such zeros.
 */
export function exponentTest(column: readonly string[]): (value: string) => boolean {
  const isCode = (value: string): boolean =>
    /^[\dA-Z]+$/i.test(value) && /\d/.test(value) && /\D/.test(value) && !BARE_EXPONENT.test(value);
  const codeLengths = new Set(column.filter(isCode).map(({ length }) => length));
  return (value) =>
    EXPONENT.test(plain(value)) &&
    !(BARE_EXPONENT.test(value) && (/^0\d/.test(value) || codeLengths.has(value.length)));
}
