export const STREAMS = {
  'The {0} bridge cannot read from the module.': '{0} ブリッジはモジュールから読み取れません。',
  'Use a parallel link.': 'パラレル接続を使ってください。',
  'The {0} bridge takes {1} for its own command, so it cannot carry it as data.':
    '{0} ブリッジは {1} を自身のコマンドと解釈するため、データとして送れません。',
  'Use a user character in its place, or the picanlcd bridge.':
    '代わりに外字を使うか、picanlcd ブリッジを使ってください。',
  'The stream ends inside a bus cycle.': 'データがバスサイクルの途中で終わっています。',
  'Its firmware has no I²C.': 'ファームウェアが I²C に対応していません。',
  'It has no digital pin {0} for {1}.': '{1} 用のデジタルピン {#0} がありません。',
  'The {0} cannot be read on a 4-bit bus.': '{0} は 4 ビットバスでは読み取れません。',
  'Wire D0 to D3 as well, and choose 8 bits.': 'D0～D3 も配線して、8 ビットを選んでください。',
  'Copy the whole dump unchanged, or make it with "xxd" or "hexdump -C".':
    'ダンプ全体をそのままコピーするか、「xxd」か「hexdump -C」で作成してください。',
  'Line {0} of the dump {1}.': 'ダンプの {#0} 行目: {+1}。',
  'has {0}, which is neither hex nor the characters of the bytes before it':
    '{0} は 16 進数でも、直前のバイトの文字表示でもありません',
  'is longer than {0} characters': '{#0} 文字を超えています',
  'does not start with an offset': 'オフセットで始まっていません',
  'repeats a line, but no offset says how often':
    '行の繰り返しがありますが、回数を示すオフセットがありません',
  'has words of unknown byte order, since no closing offset follows':
    '末尾のオフセットがないため、ワードのバイト順が不明です',
  ', or lies beyond {0} MB': '。または {#0} MB を超えています',
  'has an offset that does not follow from the bytes before it{0}':
    'オフセットが直前のバイト数と合いません{+0}',
  'Line {0} of the dump ends a repeat at an offset that could be hex or octal.':
    'ダンプの {#0} 行目: 繰り返しの終わりのオフセットが 16 進か 8 進か判別できません。',
  'Make the dump again with -v, which writes every line.':
    '全行を出力する -v を付けて、ダンプを作り直してください。',
  'Line {0}: {1} {2}.': '{#0} 行目: {1} {+2}。',
  'The text is too long: hex may have {0} MB.': 'テキストが長すぎます。16 進データは {#0} MB までです。',
  'Save the bytes as a binary file, or divide the text.':
    'バイナリファイルとして保存するか、テキストを分割してください。',
  "looks like a dump's offset column": 'はダンプのオフセット列のようです',
  'Remove what stands before the dump.': 'ダンプの前にある部分を削除してください。',
  'is not a byte in hex': 'は 16 進のバイト値ではありません',
  'Write each byte as 1B, 0x1b, 1BH or \\x1b.':
    '各バイトを 1B、0x1b、1BH、\\x1b のいずれかの形で書いてください。',
  'has no prefix, though other bytes have': 'には、ほかのバイトにある接頭辞がありません',
  'Write every byte in the same way.': 'すべてのバイトを同じ形で書いてください。',
  'A report is cut off after {0} of {1} bytes.': 'レポートが {#1} バイト中 {#0} バイトで切れています。',
  'A report starts with {0}, but must start with 00 and a length from 01 to 40.':
    'レポートが {0} で始まっています。先頭は 00 と、01～40 の長さでなければなりません。',
};
