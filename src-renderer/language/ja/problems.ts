export const PROBLEMS = {
  'Dim to 0% instead': '代わりに 0% に調光',
  'Switching the power off in "{0}" may make the module forget the time, and "{1}" then stays dark.':
    '「{0}」で電源を切るとモジュールが時刻を失うことがあり、その後「{1}」は消えたままになります。',
  'A macro cannot set the time again. Dim to 0% instead of switching off.':
    'マクロは時刻を再設定できません。電源を切る代わりに 0% に調光してください。',
  'Remove both switches': '両方の切り替えを削除',
  'Move the switches apart, or dim to 0% instead.': '切り替えの間隔を空けるか、0% に調光してください。',
  'Send as pixels': 'ピクセルとして送信',
  'Choose a ROM font, or send it as pixels.': 'ROM フォントを選ぶか、ピクセルとして送信してください。',
  'Choose a larger font, or send it as pixels.': '大きいフォントを選ぶか、ピクセルとして送信してください。',
  'Scroll it as a picture': '画像としてスクロール',
  'Shorten it, or scroll it as a picture. A full-width character takes two bytes.':
    '短くするか、画像としてスクロールしてください。全角文字は 2 バイトです。',
  'The picture of "{0}" is {1} dots wide, {2} more than its memory scrolls.':
    '「{0}」の画像は幅 {1} ドットで、スクロールできる幅を {2} 超えています。',
  'Scroll from flash': 'フラッシュからスクロール',
  'Leave them out': 'それらを除く',
  'The font of "{0}" has no {1}.': '「{0}」のフォントに {+1} がありません。',
  'Cut the text to what shows': '表示される範囲でテキストを切る',
  'The text of "{0}" does not fit its {1} × {2} characters.':
    '「{0}」のテキストが {1} × {2} 文字に収まりません。',
  'Enlarge the box, shorten the text or choose a smaller font.':
    'ボックスを広げるか、テキストを短くするか、小さいフォントを選んでください。',
  'Join the lines': '行をつなげる',
  'The text of "{0}" is {1} dots high, and its box {2}.':
    '「{0}」のテキストの高さは {1} ドットですが、ボックスは {2} です。',
  'Make the box higher, or use fewer lines or a smaller font.':
    'ボックスを高くするか、行を減らすか、小さいフォントを使ってください。',
  'Shorten the scene, or let the timeline loop instead.':
    'シーンを短くするか、タイムラインをループさせてください。',
  'The module cannot reverse text, so each different character of "{0}" takes a user character.':
    'このモジュールは反転表示ができないため、「{0}」の文字の種類ごとに外字を 1 つ使います。',
  'Turn reverse off.': '反転表示をオフにしてください。',
  'Turn reverse off': '反転表示をオフにする',
  'Free unused slots': '未使用のスロットを解放',
  'Blank the cells without a slot': 'スロットのないセルを空にする',
  'Move the part that matters into view, or import the picture again to have it scaled.':
    '必要な部分を画面内に移動するか、画像をインポートし直して縮小してください。',
  'Move into view': '画面内に移動',
  'Make them lit or dark, or import the picture again to have it dithered.':
    '点灯か消灯にするか、画像をインポートし直してディザリングしてください。',
  'Make them lit or dark': '点灯か消灯にする',
  'Give whole commands.': 'コマンドを最後まで入力してください。',
  'Take that command out.': 'そのコマンドを削除してください。',
  'Remove the cue': 'キューを削除',
  'Move the cue, or make the scene longer.': 'キューを移動するか、シーンを長くしてください。',
  'A round of "{0}" takes {1} instead of {2}, so that its scroll is not cut short.':
    'スクロールが途切れないよう、「{0}」の 1 周は {2} ではなく {1} になります。',
  'For a shorter round, scroll faster or scroll less.':
    '短くするには、スクロールを速くするか、量を減らしてください。',
  'Let the scroll set the duration': '表示時間をスクロールに合わせる',
  'The module forgets the time when it loses power. The loop starts again, but "{0}" stays dark.':
    '電源が切れるとモジュールは時刻を失います。ループは再開しますが、「{0}」は消えたままです。',
  'Nothing is wrong while the power stays on. After a power cut, send the project again to set the time.':
    '電源が入っている間は問題ありません。電源が切れた後は、プロジェクトを再送信して時刻を設定してください。',
  'The timeline is empty, since every scene is a picture.':
    'すべてのシーンが画像のため、タイムラインは空です。',
  'Add a scene.': 'シーンを追加してください。',
  'The {0} has no macro, so an upload shows only the first scene. Only a computer can play the rest.':
    '{0} にはマクロがないため、送信しても最初のシーンしか表示されません。残りの再生にはコンピューターが必要です。',
  'Keep a computer connected, and play the timeline from the application or with vfd play.':
    'コンピューターを接続したまま、アプリケーションか vfd play で再生してください。',
  'Write it in katakana': 'カタカナで書く',
  'Change the text, or draw the character.': 'テキストを変えるか、その文字を描いてください。',
  'Move it, break the line or choose a smaller font.':
    '移動するか、改行するか、小さいフォントを選んでください。',
  'The {0} cannot store user characters.': '{0} は外字を保存できません。',
  'Send them after each power-on.': '電源を入れるたびに送信してください。',
  'Use fewer different characters, or send the whole text as pixels.':
    '文字の種類を減らすか、テキスト全体をピクセルとして送信してください。',
  'Remove the assignment': '割り当てを解除',
  'Give the user character another code.': '外字に別のコードを割り当ててください。',
  'The module has no font with a cell like that of "{0}", so it is sent as pixels.':
    '「{0}」と同じセルサイズのフォントがモジュールにないため、ピクセルとして送信します。',
  'The module cannot start ROM text at {0}, {1}, so "{2}" is sent as pixels.':
    'ROM テキストは {0}, {1} から表示できないため、「{2}」をピクセルとして送信します。',
  'Another layer overlaps "{0}", so the characters there are sent as pixels.':
    '「{0}」に別のレイヤーが重なっているため、その部分の文字をピクセルとして送信します。',
  'Move them apart, or send the whole text as pixels.':
    '重ならないようにするか、テキスト全体をピクセルとして送信してください。',
  'The ROM has no {0}, so "{1}" sends that as pixels.':
    'ROM に {+0} がないため、「{1}」ではその文字をピクセルとして送信します。',
  'Send the whole text as pixels, so that its characters match.':
    '字形を揃えるには、テキスト全体をピクセルとして送信してください。',
  'Move to a free place': '空いている場所に移動',
  'Move the pin, or remove it.': '固定アドレスを変えるか、固定を解除してください。',
  'Make the picture smaller, or remove the pin.': '画像を小さくするか、固定を解除してください。',
  'Use fewer or smaller pictures. Each must fit within one sector.':
    '画像を減らすか小さくしてください。各画像は 1 セクターに収まる必要があります。',
  'Scroll from flash, or use narrower pictures.':
    'フラッシュからスクロールするか、幅の狭い画像を使ってください。',
  '"{0}" {1}.': '「{0}」: {+1}。',
  error: 'エラー',
  warning: '警告',
};
