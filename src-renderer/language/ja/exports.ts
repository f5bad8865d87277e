export const EXPORTS = {
  'Give yes or no.': 'yes か no を指定してください。',
  'Give a whole number from {0} to {1}.': '{#0} から {#1} までの整数を指定してください。',
  'Use one of: {0}.': '次のいずれかを指定してください: {0}。',
  '"{0}" is not a valid {1} for this export.': '「{0}」は、このエクスポートの {1} には使えません。',
  'The option "{0}" does not apply to this {1} export.':
    'オプション「{0}」は {1} のエクスポートには使えません。',
  'Leave it out. The options that apply are: {0}.': '指定を外してください。使えるオプション: {0}。',
  "Plays a scene from a board, with the module's waits. It needs no library.":
    'モジュールの待ち時間を守って、ボードからシーンを再生します。ライブラリは不要です。',
  'Its {0} bytes of data are more than an Uno holds.': 'データが {#0} バイトあり、Uno には収まりません。',
  "The sketch waits for the module's RTS on pin 2.": 'スケッチは、2 番ピンでモジュールの RTS を待ちます。',
  "A font for other font editors, and for U8g2's bdfconv.":
    'ほかのフォントエディターや U8g2 の bdfconv で使えるフォントです。',
  "A scene's dots, frame after frame, with no header and no commands.":
    'シーンのドットをフレーム順に並べます。ヘッダーやコマンドは含みません。',
  'A frame is {0}x{1} dots in {2} bytes.': '1 フレームは {#0}x{#1} ドット、{#2} バイトです。',
  'One frame of the whole canvas, one bit a dot, or four where it has greys.':
    'キャンバス全体の 1 フレームです。1 ドットは 1 ビット、階調がある場合は 4 ビットです。',
  'Where each picture lies in flash and data memory, for your own firmware.':
    'フラッシュとデータメモリ上の各画像の位置です。自作ファームウェアで使えます。',
  'The {0} has no flash for pictures.': '{0} には画像用のフラッシュがありません。',
  'Export the dots as a C header.': 'ドットを C ヘッダーとしてエクスポートしてください。',
  'The project stores no picture.': 'このプロジェクトには保存する画像がありません。',
  'Pin one in the Memory workspace.': '「メモリ」ワークスペースで画像を固定してください。',
  'A picture that is not pinned can move when the design changes.':
    '固定していない画像は、デザインを変えると位置が変わることがあります。',
  'Left out, as each is several code points: {0}': '複数のコードポイントからなるため除外した文字: {0}',
  "A font's dots, and a table of its glyphs by Unicode.": 'フォントのドットと、Unicode 順のグリフ表です。',
  'Scenes as arrays of dots, with their sizes, frames and durations.':
    'シーンをドットの配列として、サイズ、フレーム、表示時間とともに出力します。',
  "All of a scene's frames with their durations, looping.":
    'シーンの全フレームを、表示時間どおりにループ再生します。',
  Glowing: '発光表示',
  'Durations were rounded: a GIF has steps of 10 ms, from 20 ms to 655 s.':
    '表示時間を丸めました。GIF は 10 ms 単位で、20 ms から 655 s までです。',
  Production: '量産',
  'The whole upload in one sealed file, with its module, checksum and preview.':
    '書き込む内容のすべてを、モジュール名、チェックサム、プレビューとともに 1 つのファイルに封印します。',
  'Its checksum starts with {0}.': 'チェックサムの先頭は {0} です。',
  'Each unit needs its own {0}. The samples are only for the preview.':
    '{0} はユニットごとに値が必要です。サンプル値はプレビュー専用です。',
  'One frame of the whole canvas, with lit dots white.':
    'キャンバス全体の 1 フレームです。点灯ドットは白になります。',
  "One frame as it looks on the module's glass.": '実機での見え方を再現した 1 フレームです。',
  "Plays a scene over a serial port, with the module's waits. It needs pyserial.":
    'モジュールの待ち時間を守って、シリアルポートからシーンを再生します。pyserial が必要です。',
  'One frame of the whole canvas as C text, for U8g2 and X11. A set bit is a lit dot.':
    'キャンバス全体の 1 フレームを、U8g2 や X11 用の C ソースにします。1 のビットが点灯です。',
  'XBM has no greys: dots from half brightness up are lit.':
    'XBM には階調がないため、半分以上の明るさのドットを点灯とします。',
  "The module's own": 'モジュールの形式',
  'Row after row': '行順',
  'Column after column': '列順',
  'Kept, in four planes': '保持 (4 プレーン)',
  'Dropped, one plane': '破棄 (1 プレーン)',
  'A frame is four planes; a dot of level n is lit in the first n.':
    '1 フレームは 4 プレーンです。階調 n のドットは最初の n プレーンで点灯します。',
  'Layout: {0}.{1}': '配置: {+0}。{+1}',
  'Unnamed {0}': '名称未設定 {#0}',
  'This project has no font of its own.': 'このプロジェクトには独自のフォントがありません。',
  'Draw or import a font first.': '先にフォントを作成するかインポートしてください。',
  'Parallel M68, 4 bits': 'パラレル M68、4 ビット',
  '{0} bridge': '{0} ブリッジ',
  'Each run erases flash in the module: {0}': '実行するたびにモジュールのフラッシュを消去します: {+0}',
  'The scene cannot be sent: {0}': 'シーンを送信できません: {+0}',
  'There is no format "{0}".': '「{0}」という形式はありません。',
  'The picture would be too large: {0}x{1} pixels in {2} frames.':
    '画像が大きくなりすぎます: {#0}x{#1} ピクセル、{#2} フレーム。',
  'The picture would be too large: {0}x{1} pixels.': '画像が大きくなりすぎます: {#0}x{#1} ピクセル。',
  'Choose fewer pixels a dot. The most is {0} a side and {1} million in all.':
    '倍率を下げてください。上限は 1 辺 {#0} ピクセル、合計 {#1} メガピクセルです。',
  'Rows (Adafruit GFX)': '行 (Adafruit GFX)',
  'Rows, low bit left (XBM)': '行、下位ビットが左 (XBM)',
  'Pages (SSD1306)': 'ページ (SSD1306)',
  'row after row': '行順',
  'column after column': '列順',
  'There are {0} bytes, where {1}x{2} dots need {3}.':
    '{#0} バイトありますが、{#1}x{#2} ドットには {#3} バイト必要です。',
  'Check the size and the byte layout.': 'サイズとバイトの配置を確認してください。',
  'The export failed: {0}': 'エクスポートに失敗しました: {+0}',
  '… The preview ends here; the file goes on.': '… プレビューはここまでです。ファイルには続きがあります。',
  'Saved {0}': '{0} を保存しました',
  'it could not start.': '開始できませんでした。',
};
