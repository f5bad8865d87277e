export const LAYOUT_PROBLEMS = {
  Scroll: 'スクロール',
  'text box': 'テキストボックス',
  'Remove the {0}': '{+0}を削除',
  'The {0} has {1} {2}es, so "{3}" is sent as pixels.':
    '{0} の{+2}は {#1} 個までのため、「{3}」をピクセルとして送信します。',
  'The {0} has one {1}, so "{2}" is sent as pixels.':
    '{0} の{+1}は 1 個だけのため、「{2}」をピクセルとして送信します。',
  'Send it as pixels, or remove another {0}.': 'ピクセルとして送信するか、ほかの{+0}を削除してください。',
  'The {0} has no such font for a {1}, so "{2}" is sent as pixels.':
    '{0} の{+1}ではこのフォントを使えないため、「{2}」をピクセルとして送信します。',
  'A text box of the {0} has no {1} size, so "{2}" is sent as pixels.':
    '{0} のテキストボックスではこの文字サイズ ({+1}) を使えないため、「{2}」をピクセルとして送信します。',
  'A line of "{0}" is {1} bytes, {2} more than the {3} that the {4} scrolls.':
    '「{0}」の 1 行が {#1} バイトあり、{4} がスクロールできる {#3} バイトを {#2} 超えています。',
  'Make it narrower, or scroll it from flash, which takes {0}.':
    '幅を狭めるか、フラッシュからスクロールしてください (幅 {#0} まで)。',
  'Make it smaller.': '小さくしてください。',
  '"{0}" reaches past the edge of the screen.': '「{0}」が画面からはみ出しています。',
  'Move it into view.': '画面内に移動してください。',
  'Fit to the screen': '画面に収める',
  '{0}, {1} with {2} × {3} dots': '位置 {#0}, {#1}、{#2} × {#3} ドット',
  '{0} ms a dot with a gap of {1} ms': '{#0} ms/ドット、間隔 {#1} ms',
  'The {0} cannot place "{1}" at {2}, so it is sent as pixels.':
    '{0} は「{1}」を{+2}で配置できないため、ピクセルとして送信します。',
  'Put it at {0}.': '{+0}にしてください。',
  'Snap to the grid': 'グリッドに合わせる',
  'The {0} cannot scroll "{1}" at {2}, so it is sent as pixels.':
    '{0} は「{1}」を {+2} でスクロールできないため、ピクセルとして送信します。',
  'Use {0}.': '{+0} を使ってください。',
  'Use the nearest speed': '最も近い速度にする',
  'Send what is under it as pixels': '下の要素をピクセルとして送信',
  '"{0}" overlaps {1}.': '「{0}」が{+1}と重なっています。',
  'Move them apart, or send the lower one as pixels.':
    '重ならないようにするか、下の要素をピクセルとして送信してください。',
  'Lengthen "{0}" by {1}': '「{0}」を {#1} 延ばす',
  'Switch {0} later': '切り替えを {#0} 遅らせる',
  '"{0}" switches the power on {1} after the last switch, as the loop starts again. The {2} needs {3} between them.':
    'ループが先頭に戻るとき、「{0}」が前回の切り替えの {#1} 後に電源をオンにします。{2} では {#3} の間隔が必要です。',
  '"{0}" switches the power on {1} after the last switch. The {2} needs {3} between them.':
    '「{0}」が前回の切り替えの {#1} 後に電源をオンにします。{2} では {#3} の間隔が必要です。',
  '"{0}" switches the power off {1} after the last switch, as the loop starts again. The {2} needs {3} between them.':
    'ループが先頭に戻るとき、「{0}」が前回の切り替えの {#1} 後に電源をオフにします。{2} では {#3} の間隔が必要です。',
  '"{0}" switches the power off {1} after the last switch. The {2} needs {3} between them.':
    '「{0}」が前回の切り替えの {#1} 後に電源をオフにします。{2} では {#3} の間隔が必要です。',
  'Enlarge to {0} × {1} characters': '{#0} × {#1} 文字に広げる',
  'Make it {0} dots high': '高さを {#0} ドットにする',
  'Give it a new picture': '新しい画像を設定',
  'The picture of "{0}" was deleted, so it shows nothing.':
    '「{0}」の画像は削除されたため、何も表示されません。',
  '"{0}" has no picture yet.': '「{0}」にはまだ画像がありません。',
  'Choose a picture, or draw a new one.': '画像を選ぶか、新しく描いてください。',
  'The {0} cannot blink every {1} ms, so "{2}" blinks every {3} ms.':
    '{0} は {#1} ms 周期で点滅できないため、「{2}」は {#3} ms 周期で点滅します。',
  'Choose one of {0} ms.': '{0} ms のいずれかを選んでください。',
  'Blink every {0} ms': '{#0} ms 周期で点滅',
  'is sent as characters': '文字として送信',
  'changes from {0} to {1}': 'フォントを {+0} から {+1} に変更',
  'moves to {0}, {1}': '{#0}, {#1} に移動',
  'becomes {0} dots': '{#0} ドットに変更',
  'scrolls at {0}': 'スクロールを {+0} に変更',
};
