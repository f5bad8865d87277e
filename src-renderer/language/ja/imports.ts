export const IMPORTS = {
  '{0} by rows or {1} by columns': '行順なら {#0}、列順なら {#1}',
  '{0} has {1} bytes, where {2}x{3} dots need {4}.':
    '{0} は {#1} バイトですが、{#2}x{#3} ドットには {+4} バイト必要です。',
  'Check the size and the byte layout, and that the whole array was copied.':
    'サイズとバイトの配置、配列全体をコピーしたかを確認してください。',
  '{0} is too large: an array may have {1} dots.': '{0} は大きすぎます。配列は {#1} ドットまでです。',
  'Import the picture that it was made from.': '元の画像をインポートしてください。',
  'Value {0} of {1}, "{2}", is not a byte.': '{1} の {#0} 番目の値「{2}」はバイト値ではありません。',
  'Use an array of numbers from 0 to 255, with one bit a dot.':
    '0 から 255 の数値からなる、1 ドット 1 ビットの配列を使ってください。',
  '{0} is cut short: it has no closing brace.': '{0} が途中で切れています。閉じかっこがありません。',
  'Copy the whole array.': '配列全体をコピーしてください。',
  'The text is too long: an array may have {0} MB.': 'テキストが長すぎます。配列は {#0} MB までです。',
  'The text has more than {0} arrays.': 'テキストに含まれる配列が {#0} 個を超えています。',
  'Copy only the array that you need.': '必要な配列だけをコピーしてください。',
  'The text holds no bytes.': 'テキストにバイト値がありません。',
  'Give an array such as { 0x18, 0x3c, 0x7e }.': '{ 0x18, 0x3c, 0x7e } のような配列を入力してください。',
  'The crop reaches outside the picture, which is {0}x{1} pixels.':
    '切り抜く範囲が画像 ({#0}x{#1} ピクセル) からはみ出しています。',
  'Give a part that lies inside it.': '画像内の範囲を指定してください。',
  'That makes {0} frames, where the limit is {1}.': '{#0} フレームになりますが、上限は {#1} です。',
  'Choose a larger frame.': 'フレームを大きくしてください。',
  'The picture was scaled down to {0} × {1} dots to fit.':
    '収まるように、画像を {#0} × {#1} ドットに縮小しました。',
  'The picture is dark on a transparent ground, so its shape was lit.':
    '透明な背景に暗い絵柄のため、その形を点灯させました。',
  'Cannot write {0}: its extension names no picture format that VFD Studio writes.':
    '{0} に書き込めません: VFD Studio が出力できる画像形式の拡張子ではありません。',
  'End the name in {0}.': '名前の末尾を {+0} にしてください。',
  'a VFD Studio project': 'VFD Studio のプロジェクト',
  'Open it as a project instead.': 'プロジェクトとして開いてください。',
  'a PDF document': 'PDF 文書',
  'Export the artwork as PNG or SVG.': '絵柄を PNG か SVG で書き出してください。',
  'a Photoshop document': 'Photoshop ドキュメント',
  'Export it as PNG.': 'PNG で書き出してください。',
  'a HEIC or AVIF photograph': 'HEIC か AVIF の写真',
  'Export it as PNG or JPEG.': 'PNG か JPEG で書き出してください。',
  'a zip archive or an office document': 'ZIP アーカイブかオフィス文書',
  'Take the picture out of it first.': '先に中の画像を取り出してください。',
  'a web page': 'ウェブページ',
  'Save the picture itself, not the page that shows it.': 'ページではなく、画像そのものを保存してください。',
  'Save or download the picture again.': '画像を保存するかダウンロードし直してください。',
  '{0} is not a picture that can be imported: it is {1}.':
    '{0} は {+1}のため、画像としてインポートできません。',
  '{0} is not a picture: its content is in no known picture format.':
    '{0} は画像ではありません。対応する画像形式ではありません。',
  'Choose a {0} file.': '次の形式のファイルを選んでください: {+0}。',
  'it ends too soon': 'データが足りません',
  '{0} cannot be read as {1}: it is damaged or cut short ({2}).':
    '{0} を {+1} として読み込めません。破損しているか、途中で切れています ({+2})。',
  'Export or download it again, preferably as PNG.':
    '書き出すかダウンロードし直してください。PNG をおすすめします。',
  '{0} has no array named {1}.': '{0} に {1} という配列はありません。',
  'Choose one of: {0}.': '次から選んでください: {0}。',
  'Give the size, with --size WxH or in a comment such as "// 21x13".':
    '--size WxH か、「// 21x13」のようなコメントでサイズを指定してください。',
  '{0} does not say how large {1} is.': '{0} に {1} のサイズが書かれていません。',
  'XBM/C array': 'XBM/C 配列',
  '{0} is too long: it has more than {1} frames.': '{0} は長すぎます。{#1} フレームを超えています。',
  'Shorten it, or lower its frame rate.': '短くするか、フレームレートを下げてください。',
  '{0}x{1} pixels in each of {2} frames': '{#0}x{#1} ピクセル × {#2} フレーム',
  '{0}x{1} pixels': '{#0}x{#1} ピクセル',
  '{0} is too large: {1}, where the limit is {2} megapixels in all.':
    '{0} は大きすぎます ({+1})。上限は合計 {#2} メガピクセルです。',
  'Scale it down in a picture editor and try again.':
    '画像編集ソフトで縮小してから、もう一度お試しください。',
  'it ends before its last pixel': '最後のピクセルの前で終わっています',
  '{0} declares entities that hold character codes.':
    '{0} には、文字コードを含むエンティティの宣言があります。',
  'Save it as plain SVG.': 'プレーン SVG として保存してください。',
  '{0} holds text, which cannot be drawn on this system.':
    '{0} にはテキストが含まれていますが、この環境では描画できません。',
  'Convert its text to paths, or export it as a PNG.':
    'テキストをパスに変換するか、PNG で書き出してください。',
};
