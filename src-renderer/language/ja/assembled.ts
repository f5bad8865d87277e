/** Messages of the source with one of their values spelled out, where that value is itself English. */
export const ASSEMBLED = {
  'Switch to the light theme': 'ライトテーマに切り替え',
  'Delete the profile "{0}"?': 'プロファイル「{0}」を削除しますか？',
  'Replace the profile "{0}"?': 'プロファイル「{0}」を置き換えますか？',
  '{0} bytes, {1}, high bit {2}': '{+0}バイト、{+1}、上位ビットが{+2}',
  '{0} bytes, {1}, low bit {2}': '{+0}バイト、{+1}、下位ビットが{+2}',
  '{0} bytes, {1}, high bit {2}, inverted': '{+0}バイト、{+1}、上位ビットが{+2}、反転',
  '{0} bytes, {1}, low bit {2}, inverted': '{+0}バイト、{+1}、下位ビットが{+2}、反転',
  'The project is too large: it holds more than {0} values.':
    'プロジェクトが大きすぎます。値が {#0} 個を超えています。',
  'The project is too large: its frames have {0} dots, where the limit is {1}.':
    'プロジェクトが大きすぎます。フレームの合計が {#0} ドットですが、上限は {#1} です。',
  'The project is too large: the lines of "{0}" span more than {1} characters.':
    'プロジェクトが大きすぎます。「{0}」の行全体が {#1} 文字分を超えています。',
  'The data is larger than {0} MB.': 'データが {#0} MB を超えています。',
  'A command is cut off after {0} of at least {1} bytes.':
    'コマンドが {#0} バイトで切れています ({#1} バイト以上必要)。',
};
