export const EDITING = {
  'A scene holds at most {0} frames.': '1 つのシーンのフレームは {#0} 個までです。',
  'Go on in a new scene.': '続きは新しいシーンに作成してください。',
  '"{0}" is locked.': '「{0}」はロックされています。',
  'Unlock it to merge it.': '結合するにはロックを解除してください。',
  '"{0}" is hidden.': '「{0}」は非表示です。',
  'Show it to merge it.': '結合するには表示してください。',
  '"{0}" and "{1}" lie too far apart for one layer.':
    '「{0}」と「{1}」は離れすぎていて、1 つのレイヤーにできません。',
  'Move them closer together.': '近づけてください。',
  'The dots on the clipboard are damaged, or come from a newer VFD Studio.':
    'クリップボードのドットは破損しているか、新しい VFD Studio のものです。',
  'Copy them again in this version.': 'このバージョンでコピーし直してください。',
  '"{0}" would reach beyond {1} × {2} dots.': '「{0}」が {#1} × {#2} ドットを超えてしまいます。',
  'Keep its dots closer together, or put some on another layer.':
    'ドットを近くにまとめるか、一部を別のレイヤーに移してください。',
  'Shift adds; Alt subtracts. Drag inside to move.': 'Shift で追加、Alt で除外、内側のドラッグで移動します。',
  'Drag a box. {0}': 'ドラッグして囲みます。{+0}',
  'Draw around dots. {0}': 'ドットの周りをなぞります。{+0}',
  'Click an area of one level. {0}': '同じ階調の領域をクリックします。{+0}',
  'There is nothing to move yet. Draw something or add text first.':
    '移動するものがありません。先に描画するかテキストを追加してください。',
  '"{0}" is locked. Unlock it to move it.':
    '「{0}」はロックされています。移動するにはロックを解除してください。',
  '"{0}" is hidden. Show it to move it.': '「{0}」は非表示です。移動するには表示してください。',
  '"{0}" is locked. Unlock it to change its dots.':
    '「{0}」はロックされています。ドットを変更するにはロックを解除してください。',
  '"{0}" is hidden. Show it to change its dots.':
    '「{0}」は非表示です。ドットを変更するには表示してください。',
  '"{0}" is now a drawing. Undo makes it text again.':
    '「{0}」を描画に変換しました。「元に戻す」でテキストに戻せます。',
  '"{0}" is {1}, so this went on "{2}".': '「{0}」は{+1}のため、「{2}」に描きました。',
  '"{0}" lies too far outside the canvas. Move it closer, or add a layer.':
    '「{0}」がキャンバスから離れすぎています。近くに移動するか、レイヤーを追加してください。',
  'Choose from 1 × 1 to {0} × {1} dots.': '1 × 1 から {#0} × {#1} ドットの範囲で指定してください。',
  'A canvas cannot be {0} × {1} dots.': 'キャンバスを {0} × {1} ドットにはできません。',
  'Its {0} is wrong: {1}.': '{+0} が正しくありません: {+1}。',
  'Its {0} must be at least {1}.': '{+0} は {#1} 以上にしてください。',
  'Its {0} must be at most {1}.': '{+0} は {#1} 以下にしてください。',
  'That change would make the project too large: {0}.':
    'その変更ではプロジェクトが大きくなりすぎます: {+0}。',
  'In the font "{0}", {1}.': 'フォント「{0}」: {+1}。',
};
