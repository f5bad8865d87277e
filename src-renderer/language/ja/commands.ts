export const COMMANDS = {
  'Byte {0}: {1}': '{#0} バイト目: {+1}',
  'Correct it, or use the form.': '修正するか、フォームを使ってください。',
  'Reply: firmware {0}': '応答: ファームウェア {0}',
  'Skipped: {0}': '読み飛ばし: {+0}',
  Reply: '応答',
  'More than {0} user characters are needed at once, so some cells stay blank.':
    '同時に {#0} 個を超える外字が必要なため、一部のセルは空白になります。',
  'A raw command in "{0}" cannot be played. {1}': '「{0}」のコマンドを再生できません。{+1}',
  'Correct it, or delete it from the timeline.': '修正するか、タイムラインから削除してください。',
  'It would change flash on every round.': '1 周ごとにフラッシュを書き換えてしまいます。',
  'The {0} has no command "{1}".': '{0} にコマンド「{1}」はありません。',
  'Correct the value; section {0} of the {1} datasheet gives the limits.':
    '値を修正してください。範囲は {1} のデータシートの {0} に記載されています。',
  'of another kind': '別の種類の値',
  '{0}: {1} is {2}, but must be {3}.': '{0}: {1} が {+2} になっています。指定できる値: {+3}。',
  'a whole number from {0} to {1}': '{#0}～{#1} の整数',
  'not ended by {0}': '{0} で終わらないデータ',
  'one of {0}': '{0} のいずれか',
  'true or false': 'true か false',
  '{0} to {1} bytes': '{#0}～{#1} バイト',
  '{0} … ({1} bytes)': '{0} … ({#1} バイト)',
  '{0} is cut off after {1} of at least {2} bytes.':
    '{0} が {#1} バイトで切れています ({#2} バイト以上必要)。',
  '{0} is not a command.': '{0} はコマンドではありません。',
  'There is no built-in font called "{0}".': '「{0}」という内蔵フォントはありません。',
  'a one-byte code from 20H that starts no Shift-JIS pair':
    'Shift-JIS の第 1 バイトではない 20H 以上の 1 バイトコード',
  'a two-byte Shift-JIS code': '2 バイトの Shift-JIS コード',
  '{0}, or {1}': '{+0}、または {+1}',
  'a {0} character takes {1} bytes, not {2}': '{0} の文字には {#1} バイト必要ですが、{#2} バイトです',
  'A BMP box command was ignored, because no BMP box is selected.':
    'BMP ボックスが未選択のため、BMP ボックスのコマンドを無視しました。',
  'BMP box {0} is used before it is defined.': 'BMP ボックス {#0} が定義前に使われています。',
  'BMP box {0} reaches past the screen.': 'BMP ボックス {#0} が画面からはみ出しています。',
  'A write is {0} bytes larger than its BMP box.':
    '書き込みが BMP ボックスより {#0} バイト大きくなっています。',
  'Clock display was ignored, because the clock is not set.': '時計が未設定のため、時計表示を無視しました。',
  'VFD power is switched again within 10 s.': 'VFD の電源が 10 秒以内に再び切り替えられています。',
  'The 6x8 font has no two-byte characters, so one was ignored.':
    '6x8 フォントには 2 バイト文字がないため、1 文字を無視しました。',
  'In the macro: {0}': 'マクロ内: {+0}',
  'A macro must not hold this command: {0}.': 'このコマンドはマクロに含められません: {0}。',
  'Macro start was ignored, because no macro is defined.': 'マクロが未定義のため、マクロ開始を無視しました。',
  'A macro wait was ignored, because it is outside a macro.':
    'マクロの外にあるため、マクロの待ちを無視しました。',
  'A bitmap write runs {0} bytes past the last address.':
    'ビットマップの書き込みが最終アドレスを {#0} バイト越えています。',
  'Flash sector {0} is written without being erased first.':
    'フラッシュセクター {#0} に、消去せずに書き込んでいます。',
  'Scroll line {0} was ignored, because no text scroll with that line is set.':
    'その行を持つテキストスクロールが未設定のため、スクロール行 {#0} を無視しました。',
  'Scroll start was ignored, because no scroll box is defined.':
    'スクロールボックスが未定義のため、スクロール開始を無視しました。',
  'Scroll start was ignored, because no {0} scroll is set.':
    'スクロールの内容 ({0}) が未設定のため、スクロール開始を無視しました。',
  'A text box command was ignored, because no text box is selected.':
    'テキストボックスが未選択のため、テキストボックスのコマンドを無視しました。',
  'Text box {0} is used before it is defined.': 'テキストボックス {#0} が定義前に使われています。',
  'A character was ignored, because it is wider than its text box.':
    'テキストボックスより幅が広いため、文字を無視しました。',
  'Text box {0} reaches past the screen.': 'テキストボックス {#0} が画面からはみ出しています。',
  'A BMP box was set but not selected again, so a module may use its earlier place and size.':
    'BMP ボックスを設定した後に選択し直していないため、モジュールは以前の位置とサイズを使うことがあります。',
  'A text box was set but not selected again, so a module may use its earlier place and size.':
    'テキストボックスを設定した後に選択し直していないため、モジュールは以前の位置とサイズを使うことがあります。',
  'A command was ignored, because a macro is running. Send macro stop first.':
    'マクロの実行中のため、コマンドを無視しました。先にマクロ停止を送信してください。',
  'Display window': '表示ウィンドウ',
  'Flash sector {0}': 'フラッシュセクター {#0}',
  'The picture is {0}x{1} dots, but the {2} has {3}x{4}.':
    '画像は {#0}x{#1} ドットですが、{2} は {#3}x{#4} です。',
  'Fit the picture to the display first.': '先に画像をディスプレイに合わせてください。',
  'address {0} is past the display window, which ends at {1}':
    'アドレス {0} は表示ウィンドウ ({1} まで) の範囲外です',
  'data is {0} bytes, but this memory takes at most {1} in this direction':
    'データが {#0} バイトありますが、このメモリのこの方向では {#1} バイトまでです',
  'lines is {0}, but the {1} font allows at most {2}': '行数が {#0} ですが、{1} フォントでは {#2} までです',
  'address is {0}, but the {1} font allows at most {2}':
    'アドレスが {0} ですが、{1} フォントでは {2} までです',
  'columns is {0}, but the {1} font allows at most {2}': '桁数が {#0} ですが、{1} フォントでは {#2} までです',
  "The {0} has no port commands on a serial link, which takes up the port's pins.":
    'シリアル接続はポートのピンを使うため、{0} のポートコマンドは使えません。',
  'Connect the module by its parallel interface.': 'モジュールをパラレルインターフェースで接続してください。',
  'A serial link takes {0} for a command, so it cannot carry it as data.':
    'シリアル接続では {0} がコマンドと解釈されるため、データとして送れません。',
  'Send 07H for user character 8, 2FH for a CG RAM row of 0FH, 1EH or 1FH for one of FEH or FFH, and other characters as pixels.':
    '外字 8 には 07H、CG RAM の行 0FH には 2FH、FEH と FFH には 1EH と 1FH を送り、その他の文字はピクセルとして送信してください。',
  'The {0} cannot be read over a 4-bit bus.': '{0} は 4 ビットバスでは読み取れません。',
  'Use the 8-bit bus or a serial link.': '8 ビットバスかシリアル接続を使ってください。',
  'the lines are 00H to 27H and 40H to 67H': '行のアドレスは 00H～27H と 40H～67H です',
  'the first corner must be the top left one': '最初の角は左上でなければなりません',
  'this area takes {0} bytes': 'この領域には {#0} バイト必要です',
  'A port buffer was not sent, because the port is in I/O mode. Configure a serial mode first.':
    'ポートが I/O モードのため、ポートのバッファーは送信されませんでした。先にシリアルモードを設定してください。',
  'Sent from the port': 'ポートからの送信',
  'A user character was ignored, because graphics mode has none.':
    'グラフィックモードには外字がないため、外字を無視しました。',
  'Graphic text ran past the right edge. Set the graphic cursor for a new line.':
    'グラフィックテキストが右端を越えました。改行するにはグラフィックカーソルを設定してください。',
  'Graphic text cannot be read back: this read came from the LCD memory.':
    'グラフィックテキストは読み出せません。この値は LCD メモリのものです。',
  'these rows take {0} bytes in monochrome or {1} in grayscale, not {2}':
    'これらの行にはモノクロで {#0} バイト、階調で {#1} バイト必要ですが、{#2} バイトです',
  'a reset': 'リセット',
  'a shift': 'シフト',
  'an invert': '反転',
  'a {0} character': '{#0} の文字',
  'a command': 'コマンド',
  'The host sent too early: {0} keeps the module busy for {1} ms, and bytes may be lost. Wait that long after its last byte has left the wire.':
    '送信が早すぎます。{+0}の処理に {#1} ms かかり、バイトが失われるおそれがあります。最後のバイトを送り終えてから、その時間だけ待ってください。',
  'The module is dark after power-up. Send a reset or a luminance to see what is drawn.':
    '電源投入後のモジュールは消灯しています。描画内容を見るには、リセットか輝度を送信してください。',
  'Display {0}, page {1}': '表示 {#0}、ページ {#1}',
  'The glyph of {0} is not known, so a block stands in for it.':
    '{0} の字形は不明なため、ブロックで代替表示します。',
  'a character shift (bit 1 set, which the datasheet marks TBD)':
    '文字シフト (ビット 1 が 1、データシートでは TBD)',
  '00H to 4FH': '00H～4FH',
  '00H to 27H and 40H to 67H': '00H～27H と 40H～67H',
  'DD RAM has no address {0}. In {1}-line mode it has {2}.':
    'DD RAM にアドレス {0} はありません。{#1} 行モードでは {+2} です。',
  'Function set must be the first instruction after a reset (7.5.6).':
    'リセット後の最初のインストラクションはファンクションセットでなければなりません (7.5.6)。',
  'The picture needs {0} user characters, but the {1} has {2}.':
    'この画像には外字が {#0} 個必要ですが、{1} は {#2} 個までです。',
  'Draw in fewer cells, or repeat the same cells. Blank and full ones are free.':
    '使うセルを減らすか、同じ形のセルを繰り返してください。空白と全点灯のセルは外字を消費しません。',
  'There is no module "{0}".': '「{0}」というモジュールはありません。',
  'The {0} has no link "{1}".': '{0} に接続方式「{1}」はありません。',
  "An image's area was cut off at the edge of the screen.": '画像の領域は画面の端で切り捨てられました。',
  'An image ended before its area was full.': '画像は領域が埋まる前に終了しました。',
  "This image's area takes {0} bytes, and a serial link cannot end it early.":
    'この画像の領域には {#0} バイト必要で、シリアル接続では途中で終了できません。',
  'Send all of its bytes, or make the area smaller.': 'すべてのバイトを送るか、領域を小さくしてください。',
};
