export const TEXT_PROBLEMS = {
  '"{0}" is {1} × {2} dots, and the screen shows {3} × {4}.':
    '「{0}」は {#1} × {#2} ドットですが、画面は {#3} × {#4} です。',
  '"{0}" has dots beyond the edge of the screen.': '「{0}」のドットが画面の外にはみ出しています。',
  'Move it to {0}, {1}.': '{#0}, {#1} に移動してください。',
  '"{0}" has grey dots, which the {1} shows as lit or dark.':
    '「{0}」に中間調のドットがあります。{1} では点灯か消灯で表示されます。',
  'All {0} user characters of its size are taken before {1}, so "{2}" is sent as pixels.':
    '同じサイズの外字 {#0} 個がすべて使用中で {+1} を登録できないため、「{2}」をピクセルとして送信します。',
  'Use fewer characters that the ROM lacks, or send it as pixels.':
    'ROM にない文字を減らすか、ピクセルとして送信してください。',
  'No user character shows {0}, so "{1}" is sent as pixels.':
    '{+0} を表示する外字がないため、「{1}」をピクセルとして送信します。',
  'Give the glyphs the cell of a user character, and assign them by hand or automatically.':
    'グリフのセルを外字のサイズに合わせ、手動か自動で割り当ててください。',
  '"{0}" changes more than {1} times, which no macro can hold.':
    '「{0}」は {#1} 回を超えて変化するため、マクロに収まりません。',
  'Shorten it to {0} s': '{#0} s に短縮',
  ', frame {0}': '、フレーム {#0}',
  'all stored user characters': '保存済みのすべての外字',
  'Nothing needs changing while the scene stays within {0} user characters.':
    'シーンの外字が {#0} 個以内であれば、変更は不要です。',
  '"{0}" needs {1} user characters, but the {2} has {3}.':
    '「{0}」には外字が {#1} 個必要ですが、{2} は {#3} 個までです。',
  'Send text as ROM characters on the cells, and draw in fewer 5×8 cells. Blank, full and repeated cells are free.':
    'テキストはセルに合わせて ROM 文字で送り、描画に使う 5×8 セルを減らしてください。空白、全点灯、同じ形のセルは外字を消費しません。',
  'Cells without a slot': 'スロットのないセル',
  'Cell without a slot': 'スロットのないセル',
  '{0} and {1} more': '{0} ほか {#1} 件',
  'Choose a ROM font, or a project font of the size of a user character.':
    'ROM フォントか、外字と同じサイズのプロジェクトフォントを選んでください。',
  'Move to {0}, {1}': '{#0}, {#1} に移動',
  'No user character shows {0}, so "{1}" sends that as pixels.':
    '{+0} を表示する外字がないため、「{1}」ではその文字をピクセルとして送信します。',
  '"{0}" uses the font "{1}", which does not exist.': '「{0}」が使うフォント「{1}」は存在しません。',
  'Choose one of {0}.': '次から選んでください: {0}。',
  'Use the font {0}, or change the text.': 'フォント {0} を使うか、テキストを変えてください。',
  'Use {0}': '{0} を使う',
  '"{0}" runs over the edge of the screen.': '「{0}」が画面からはみ出しています。',
  'a two-byte Shift-JIS code, such as {0}': '2 バイトの Shift-JIS コード ({0} など)',
  'a code from {0}': '{+0} のコード',
  'The {0} has no {1} user characters, so {2} is not sent.':
    '{0} には {1} の外字がないため、{2} は送信されません。',
  'Remove the assignment.': '割り当てを解除してください。',
  'All {0} slots for {1} user characters are taken, so {2} has none.':
    '{1} の外字のスロット {#0} 個がすべて使用中のため、{2} を登録できません。',
  'Remove an assignment.': 'いずれかの割り当てを解除してください。',
  'A {0} user character cannot have the code {1}.': '{0} の外字にコード {1} は使えません。',
  'Give {0} {1}.': '{0} には {+1}を割り当ててください。',
  'Another {0} user character has the code {1}.': 'コード {1} は、別の {0} の外字が使っています。',
  'Give {0} a different code.': '{0} に別のコードを割り当ててください。',
  'The font of the user character {0} has no {1}.': '外字 {0} のフォントに {1} がありません。',
  'Draw the glyph, or choose another font.': 'グリフを描くか、別のフォントを選んでください。',
  '{0} has dots outside a {1} user character.': '{0} のドットが {1} の外字からはみ出しています。',
  'Choose a larger size or a smaller glyph.': 'サイズを大きくするか、小さいグリフを選んでください。',
  '"{0}" is not a code.': '「{0}」はコードではありません。',
  'Type up to four hexadecimal digits.': '4 桁以内の 16 進数を入力してください。',
  'The {0} user character {1} hides a ROM character that the text uses, so a stand-in is sent for that.':
    '{0} の外字 {1} がテキストで使う ROM 文字を隠すため、その文字は代替字形で送信します。',
  'Move it to {0}': '{0} に移す',
  'User characters {0}': '外字 {0}',
  'All {0} user characters of its size are taken, so "{1}" sends {2} as pixels.':
    '同じサイズの外字 {#0} 個がすべて使用中のため、「{1}」の {+2} をピクセルとして送信します。',
  'Nothing was stored. {0}': '保存しませんでした。{+0}',
  'No user character shows {0}, so "{1}" uses the nearest in the ROM.':
    '{+0} を表示する外字がないため、「{1}」では ROM の最も近い文字を使います。',
  'For the exact dots, leave a slot free and assign user characters automatically.':
    '正確なドットで表示するには、スロットを空けて外字を自動で割り当ててください。',
};
