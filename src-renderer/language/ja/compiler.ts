export const COMPILER = {
  'which a macro must not hold': 'これはマクロに含められません',
  'which would rewrite flash each time that the timeline plays':
    'これはタイムラインの再生ごとにフラッシュを書き換えます',
  'which would delay all that follows on the timeline': 'これはタイムラインの後続をすべて遅らせます',
  'At byte {0}: {1}': '{#0} バイト目: {+1}',
  'Byte {0} starts "{1}", {2}.': '{#0} バイト目は「{1}」です。{+2}。',
  'at {0} in "{1}"': '「{1}」の {#0}',
  'The cue {0} never comes, since the scene lasts {1}.':
    '{+0} のキューは実行されません。シーンの長さは {#1} です。',
  'The raw commands {0} are refused. {1}': '{+0} のコマンドは使えません。{+1}',
  'A macro counts in steps of {0}, so the times in "{1}", such as {2}, move to the nearest step. What falls between two steps does not show.':
    'マクロの時間は {#0} 単位のため、「{1}」の時間 ({#2} など) は最も近い値に丸められます。その間に収まる内容は表示されません。',
  'A macro counts in steps of {0}, so the times in "{1}", such as {2}, move to the nearest step.':
    'マクロの時間は {#0} 単位のため、「{1}」の時間 ({#2} など) は最も近い値に丸められます。',
  'The speed stays as designed. For even steps, use multiples of {0}.':
    '速さはデザインどおりです。間隔を揃えるには {#0} の倍数にしてください。',
  'Round the times to {0}': '時間を {#0} 単位に丸める',
  'The timeline is {0} over: beside what flash takes, its macro needs {1}, and the module holds {2}.':
    'タイムラインが {+0}超過しています。フラッシュに置く分のほかにマクロが {+1}必要ですが、容量は {+2}です。',
  'Use fewer frames, or frames that differ less. "{0}" takes the most.':
    'フレームを減らすか、フレーム間の違いを小さくしてください。最も大きいのは「{0}」です。',
  '"{0}" goes as pixels, which a macro cannot keep current, so it stays dark.':
    '「{0}」はピクセルとして送られますが、マクロでは更新できないため表示されません。',
  "Send it as the module's own clock, in a ROM font.":
    'ROM フォントを使い、モジュール内蔵の時計として送信してください。',
  '{0}, back to frame 1': '{0} (フレーム 1 へ戻る)',
  "Delays were rounded to the macro's {0}. One round takes {1}.":
    '表示時間をマクロの単位 {#0} に丸めました。1 周は {#1} です。',
  'To keep the speed, {0} of the {1} frames are shown. At 10 frames a second, all would be.':
    '速さを保つため、{#1} フレーム中 {#0} フレームを表示します。毎秒 10 フレームならすべて表示できます。',
  'The {0} has no macro, so it cannot play a loop by itself.':
    '{0} にはマクロがないため、単体ではループ再生できません。',
  'Play the frames from the computer.': 'コンピューターから再生してください。',
  'There are no frames to loop.': 'ループにするフレームがありません。',
  'Give at least one.': '1 つ以上指定してください。',
  'The loop has {0} frames more than the {1} that a scene holds.':
    'ループのフレーム数が、シーンの上限 {#1} を {#0} 超えています。',
  'Use fewer frames.': 'フレームを減らしてください。',
  'Transition into {0}': '{0} への切り替え効果',
  'the stored macro': '保存済みのマクロ',
  '{0} bytes': '{#0} バイト',
  'flash sector {0}': 'フラッシュセクター {#0}',
  'Writing flash sector {0}': 'フラッシュセクター {#0} に書き込み中',
  'Boxes and copies': 'ボックスとコピー',
  Waits: '待ち',
  'Other commands': 'その他のコマンド',
  '"{0}" is not an address in {1}.': '「{0}」は{+1}のアドレスではありません。',
  'Give a hex number from 0 to {0}.': '0 から {0} までの 16 進数を入力してください。',
  'is pinned to "{0}", which the module does not have':
    '「{0}」に固定されていますが、このモジュールにそのメモリはありません',
  'is pinned to {0} in {1}': '{+1}の {0} に固定されています',
  'is {0} dots high, {1} more than a stored picture can be':
    '高さが {#0} ドットで、保存できる高さを {#1} 超えています',
  '{0}, which is reserved': '{+0}が、そこは予約済みです',
  '{0}, and runs {1} over its edge': '{+0}が、{+1}はみ出しています',
  '{0}, where it overlaps "{1}"': '{+0}が、「{1}」と重なっています',
  Unpin: '固定を解除',
  '{0} is {1} over: there is no room for "{2}"{3}.':
    '{+0}が {+1}超過しています。「{2}」{+3}を置く場所がありません。',
  'Release sector {0}': 'セクター {#0} の予約を解除',
  'Data memory': 'データメモリ',
};
