export const CHECKS = {
  'It takes bytes that VFD Studio refuses to send, so no design depends on it.':
    'VFD Studio が送信しないバイト列が必要なため、デザインには影響しません。',
  "It shows only straight after power-up, and a check cannot switch the module's supply.":
    '電源投入の直後にしか現れず、チェックではモジュールの電源を操作できません。',
  'How a BMP box fills': 'BMP ボックスの書き込み順',
  'A square whose left quarter is striped.': '左 4 分の 1 が縞模様の正方形。',
  'A flat bar means that it fills row after row. Stripes right of the square mean that a write goes on where the last one ended.':
    '平たいバーなら行順に書き込まれています。正方形の右に縞が出るなら、前回の続きから書き込まれています。',
  'The I²C address': 'I²C アドレス',
  'The words "I2C 70H".': '「I2C 70H」という文字。',
  'If the glass does not change or the send fails, 70H may be the 8-bit form of 38H.':
    '表示が変わらないか送信に失敗する場合、70H は 38H の 8 ビット表記かもしれません。',
  'When a BMP box is reversed': 'BMP ボックスが反転される時点',
  'One square, left of the middle.': '中央より左に正方形が 1 つ。',
  'A square right of the middle means that reverse acts on what the box already holds.':
    '中央より右に正方形が出るなら、反転はボックスの既存の内容に作用しています。',
  'A write past the last address': '最終アドレスを越える書き込み',
  'A bar at the right edge, and a dark left edge.': '右端にバーがあり、左端は消灯。',
  'A second bar at the left edge means that the address wraps.':
    '左端にもバーが出るなら、アドレスが先頭に戻っています。',
  'A box past the edge': '画面からはみ出すボックス',
  'One block at the right edge, 16 dots wide.': '右端に幅 16 ドットのブロックが 1 つ。',
  'A block at the left edge means that it wraps. No block means that the box is refused.':
    '左端にブロックが出るなら折り返しています。何も出ないならボックスが拒否されています。',
  'Kanji in the 6×8 font': '6×8 フォントでの漢字',
  '"AB", with nothing between the letters.': '「AB」。文字の間には何もありません。',
  'A gap or any character between them means that two-byte codes are not ignored.':
    '間に空きや文字があるなら、2 バイトコードは無視されていません。',
  'Text past the end of its box': 'ボックスからあふれるテキスト',
  '"ABCF" on one line.': '1 行に「ABCF」。',
  '"EF" on a second line means that text wraps. "ABCD" means that the rest is dropped.':
    '2 行目に「EF」が出るなら折り返しています。「ABCD」なら残りは捨てられています。',
  'Setting a box again': 'ボックスの再設定',
  '"C" alone means that the box is cleared. "ABC" means that the cursor stays.':
    '「C」だけならボックスが消去されています。「ABC」ならカーソルが動いていません。',
  'The code of a two-byte user character': '2 バイト外字のコード',
  'A solid square between brackets.': 'かっこの間に塗りつぶしの正方形。',
  "No square means that the code's bytes go in the other order.":
    '正方形が出ないなら、コードのバイト順が逆です。',
  'Loading the stored user fonts': '保存したユーザーフォントの読み込み',
  "The letter Q, or the module's own stored character for it.":
    '文字 Q、またはモジュールに保存されているその外字。',
  'A solid block means that characters in RAM outlive a transfer.':
    '塗りつぶしのブロックなら、転送後も RAM の外字が残っています。',
  'What a reset clears': 'リセットで消える内容',
  '"RESET" and nothing else. Skip this if a stored macro starts at reset and draws.':
    '「RESET」のみ。リセット時に描画するマクロが保存されている場合はスキップしてください。',
  'A bar at the left is the old screen, and a square at the right the old data memory. Missing letters mean that it takes over 2 s.':
    '左のバーは以前の画面、右の正方形は以前のデータメモリです。文字が欠けるなら、リセットに 2 秒以上かかっています。',
  'Waiting for flash': 'フラッシュの待ち時間',
  'A solid square, read straight after an erase, and to its right a striped one, read straight after a short write.':
    '消去直後に読んだ塗りつぶしの正方形と、その右に、短い書き込みの直後に読んだ縞の正方形。',
  'A missing or different square means that the wait ended before the module was ready.':
    '正方形が欠けたり違ったりするなら、モジュールの準備ができる前に待ち時間が終わっています。',
  'Reading past the end of a sector': 'セクター末尾を越える読み出し',
  'A bar whose left half is solid and whose right half is striped.': '左半分が塗りつぶし、右半分が縞のバー。',
  "Any other right half means that reading does not go on at the sector's start.":
    '右半分が異なるなら、読み出しはセクターの先頭に戻っていません。',
  'Commands during a macro': 'マクロ実行中のコマンド',
  '"RUN" and nothing else.': '「RUN」のみ。',
  'A bar at the left means that the module carries out or keeps what it gets during a macro.':
    '左にバーが出るなら、マクロ実行中に受けたコマンドを実行または保持しています。',
  'Starting a start-up macro by command': '起動時マクロのコマンドによる開始',
  '"ONE", "TWO", then "ONE" again, which stays.': '「ONE」「TWO」の後、再び「ONE」が出てそのまま残ります。',
  'If "TWO" stays, macro start runs it only once.':
    '「TWO」のままなら、マクロ開始では 1 回しか実行されません。',
  'The pause between scroll passes': 'スクロール間の休止',
  'A block crosses between two posts, and the next comes 3 seconds after it has gone.':
    'ブロックが 2 本の柱の間を横切り、消えてから 3 秒後に次が来ます。',
  'A pause under a second, or of half a minute, means another unit. Note the time.':
    '休止が 1 秒未満か 30 秒なら、時間の単位が異なります。時間をメモしてください。',
  'The path of a scroll': 'スクロールの経路',
  'A block slides in at the right post, and is wholly gone at the left before the next comes.':
    'ブロックが右の柱から入り、左で完全に消えてから次が来ます。',
  'It may start at the left post, vanish on reaching it, or show at both ends at once.':
    '左の柱から始まる、柱に着くと消える、両端に同時に出る、などが考えられます。',
  'Stopping a scroll': 'スクロールの停止',
  'The block stops about midway between the posts, and stays.':
    'ブロックが柱のほぼ中間で止まり、そのまま残ります。',
  'It may vanish, or finish its pass.': '消える、または最後まで進むことが考えられます。',
  'New settings during a scroll': 'スクロール中の設定変更',
  'A block 16 dots wide crosses, pass after pass.': '幅 16 ドットのブロックが繰り返し横切ります。',
  'A thin line in its place means that a running scroll takes new settings.':
    '代わりに細い線が出るなら、実行中のスクロールに新しい設定が反映されています。',
  Blinking: '点滅',
  'One square, lit for 0.75 s and dark for as long.': '正方形が 1 つ、0.75 秒ずつ点灯と消灯を繰り返します。',
  'Note unequal times, 1.5 s each, or a square that jumps from side to side.':
    '時間が不均等、1.5 秒ずつ、正方形が左右に跳ぶ、などをメモしてください。',
  "The clock's seconds": '時計の秒',
  '12:34, which turns to 12:35 after a full minute. Set the clock again afterwards.':
    '12:34 が、ちょうど 1 分後に 12:35 になります。後で時計を合わせ直してください。',
  'An earlier turn means that setting the clock keeps its seconds.':
    '早く変わるなら、時計を設定しても秒は保持されています。',
  'Cancelling the clock': '時計表示の解除',
  '12:34 shows for a second, then only the brackets stay. Set the clock again afterwards.':
    '12:34 が 1 秒間表示され、かっこだけが残ります。後で時計を合わせ直してください。',
  "Digits that stay mean that cancelling leaves the clock's dots.":
    '数字が残るなら、解除しても時計のドットは消えません。',
  'the stored user fonts': '保存済みのユーザーフォント',
  'The times are too short for the eye: it takes a camera or a logic analyser.':
    '時間が短く目視できません。カメラかロジックアナライザーが必要です。',
  '{0} international': '{0} 国際文字',
  '0FH, FEH and FFH as parameters': 'パラメーターとしての 0FH、FEH、FFH',
  'A square outline at the left, then a low block, a high one and one of full height, side by side.':
    '左に正方形の枠、続いて低い位置、高い位置、全高のブロックが並びます。',
  'A missing shape or stray characters mean that the module takes these bytes for commands.':
    '図形が欠けたり余計な文字が出たりするなら、これらのバイトがコマンドと解釈されています。',
  'The left dot of a horizontal byte': '横バイトの左端のドット',
  'A triangle with its upright side at the left: ◣': '垂直な辺が左にある三角形: ◣',
  'An upright side at the right means that D0 is the left dot.': '垂直な辺が右なら、D0 が左端のドットです。',
  'The top dot of a vertical byte': '縦バイトの上端のドット',
  'A triangle with its level side at the top, ◥, and a square of 3 by 3 dots.':
    '水平な辺が上にある三角形 ◥ と、3 × 3 ドットの正方形。',
  'A level side at the bottom means that D0 is the top dot. A square of 2 by 2 leaves out a corner.':
    '水平な辺が下なら、D0 が上端のドットです。正方形が 2 × 2 なら、角の座標が含まれていません。',
  'Data after an interface selection': 'インターフェース選択後のデータ',
  '"CD" at full brightness.': '最大輝度の「CD」。',
  'A dim "D" alone means that any data byte is taken for a luminance.':
    '暗い「D」だけなら、どのデータバイトも輝度と解釈されています。',
  'The cells of LCD mode': 'LCD モードのセル',
  'Twenty bars of full height, evenly spread, with two dark columns between them.':
    '全高のバーが 20 本、消灯 2 列を挟んで等間隔に並びます。',
  'Note a dark row across the middle, or narrower gaps.':
    '中央に消灯行がある、間隔が狭い、などをメモしてください。',
  'LCD text over graphics': 'グラフィック上の LCD テキスト',
  'A lit screen with one dark cell that holds an A.': '全点灯の画面に暗いセルが 1 つあり、その中に A。',
  'An A on a dark screen means that leaving graphics mode clears the graphics.':
    '暗い画面に A が出るなら、グラフィックモードの終了でグラフィックが消えています。',
  'Where graphic text stands': 'グラフィックテキストの位置',
  '"HH" in a dark patch, with four lit rows above it and four below.':
    '暗い領域に「HH」があり、その上下に点灯行が 4 行ずつ。',
  'Note other counts of rows, a lit column between the letters, or no patch.':
    '行数が違う、文字間に点灯列がある、暗い領域がない、などをメモしてください。',
  'The cursor': 'カーソル',
  'A cursor after the A flashes once a second, and leaves nothing while it is off.':
    'A の後のカーソルが毎秒 1 回点滅し、消灯中は何も残りません。',
  'Note another pace, or a steady underline.': '周期が違う、下線が点灯したまま、などをメモしてください。',
  'The LCD font': 'LCD フォント',
  '¥ → ← and the first katakana, above α ä β ε μ σ ρ. Compare the characters, not their dots.':
    '上段に ¥ → ← とカタカナの先頭、下段に α ä β ε μ σ ρ。ドットの形ではなく文字を比べてください。',
  'A backslash, a tilde or accented capitals mean another character set.':
    'バックスラッシュ、チルダ、アクセント付き大文字が出るなら、文字セットが異なります。',
  'The international font': '国際フォント',
  'À to Ö, above à to ö. Compare the characters, not their dots.':
    '上段に À から Ö、下段に à から ö。ドットの形ではなく文字を比べてください。',
  'Other letters or another order mean that it is not Latin-1.':
    '文字や順序が違うなら、Latin-1 ではありません。',
  'The widths of the mini font': 'ミニフォントの文字幅',
  "Capitals above digits, five dots high. Each line ends where the picture's does.":
    '高さ 5 ドットで、上段に大文字、下段に数字。各行の終わりがプレビューと一致します。',
  'A longer or shorter line means other widths. Note by how many dots.':
    '行の長さが違うなら、文字幅が異なります。何ドット違うかをメモしてください。',
  'It is a level on a pin of the port, which takes a meter and does not show on the glass.':
    'ポートのピンのレベルで、画面には現れません。テスターが必要です。',
  'It describes the emulated port, not the module.':
    'モジュールではなく、エミュレートしたポートについての記述です。',
  'Accented letters and katakana': 'アクセント付き文字とカタカナ',
  'Four lines of accented letters and three of katakana. Compare the characters, not their dots.':
    'アクセント付き文字が 4 行、カタカナが 3 行。ドットの形ではなく文字を比べてください。',
  'Note the line and place of each that differs.': '異なる文字の行と位置をメモしてください。',
  Kerning: 'カーニング',
  'Two equal lines, above a wider one.': '同じ長さの行が 2 行、その下に長い行が 1 行。',
  'A wide first line means that a reset turns kerning off. Note other gaps too.':
    '1 行目が長いなら、リセットでカーニングがオフになります。字間の違いもメモしてください。',
  'Grey characters': '階調付きの文字',
  'Four letters H, each brighter than the one before.': 'H が 4 つ、順に明るくなります。',
  'Equal letters mean that a dim character leaves the bright one beneath it.':
    '明るさが同じなら、暗い文字の下に明るい文字が残っています。',
  'Characters at the edges': '画面の端の文字',
  'An H is split between the right edge and the next line. An O is split between the bottom and the top.':
    'H が右端と次の行に分かれ、O が下端と上端に分かれます。',
  'They may be cut off, or moved whole.': '切れる、または文字ごと移動することが考えられます。',
  'Characters with decrement set': 'デクリメント設定時の文字',
  '"LF", not mirrored, with the F starting at the middle of the screen.':
    '左右反転していない「LF」。F は画面の中央から始まります。',
  'The letters may be mirrored, read "FL", or end at the middle.':
    '左右反転する、「FL」になる、中央で終わる、などが考えられます。',
  'The address past the last row': '最終行の次のアドレス',
  'A square at the bottom right, and one at the top left.': '右下と左上に正方形が 1 つずつ。',
  'A second square at the bottom left, or none, means that the row stays at 7.':
    '2 つ目が左下に出るか出ないなら、行は 7 のままです。',
  'The order of a grey shift': '階調シフトの順序',
  'One bar at full brightness, 8 dots high.': '高さ 8 ドットの最大輝度のバーが 1 本。',
  "A half-bright bar of 16 dots means that each row's four pages come together.":
    '半分の明るさで 16 ドットのバーなら、各行の 4 ページが続けて送られる形式です。',
  'A shift in another write mode': '別の書き込みモードでのシフト',
  'A line one dot high.': '高さ 1 ドットの線。',
  'A bar seven dots high means that the write mode acts on a shift.':
    '高さ 7 ドットのバーなら、書き込みモードがシフトにも作用しています。',
  'VFD Studio always keeps the execution times, so no design depends on it.':
    'VFD Studio は常に実行時間を守るため、デザインには影響しません。',
  'The character set': '文字セット',
  '¥ → ← ° and a full cell; a row of katakana; α ä β ε μ σ ρ √ ¢ ñ ö; θ ∞ Ω ü Σ π 千 万 円. Compare the characters, not their dots.':
    '¥ → ← ° と全点灯のセル、カタカナの行、α ä β ε μ σ ρ √ ¢ ñ ö、θ ∞ Ω ü Σ π 千 万 円。ドットの形ではなく文字を比べてください。',
  'A backslash, a tilde or accented capitals mean another ROM.':
    'バックスラッシュ、チルダ、アクセント付き大文字が出るなら、ROM が異なります。',
  'One-line mode': '1 行モード',
  '"FIRST" in row 1 and "THIRD" in row 3. The other rows are dark.':
    '1 行目に「FIRST」、3 行目に「THIRD」。ほかの行は消灯。',
  'Note any word in row 2 or 4, or one that has moved.':
    '2 行目や 4 行目の文字、位置がずれた文字をメモしてください。',
  'Writing outside DD RAM': 'DD RAM の範囲外への書き込み',
  '"OK" at the start of row 2, and nothing else.': '2 行目の先頭に「OK」のみ。',
  'Any X means that a write outside DD RAM lands somewhere.':
    'X が出るなら、DD RAM の範囲外への書き込みがどこかに反映されています。',
  'The blinking cell': '点滅するセル',
  'The B shows for half of each second, and a full cell for the other half.':
    'B と全点灯のセルが 0.5 秒ずつ交互に表示されます。',
  'Note another pace, or unequal times.': '周期が違う、時間が不均等、などをメモしてください。',
  'It is a length on the glass, which takes a measuring lens.': '表示面上の寸法で、測定用ルーペが必要です。',
  'It takes a read, which no serial bridge carries and no design uses.':
    '読み取りが必要ですが、シリアルブリッジは対応しておらず、デザインでも使いません。',
  'It describes the emulator, not the module.': 'モジュールではなく、エミュレーターについての記述です。',
  'Dark to lit': '消灯から点灯まで',
  '{0}% brightness': '輝度 {#0}%',
  '{0} to {1}': '{0}～{1}',
  'All on': '全点灯',
  'Look for dead dots and burnt-in shapes.': 'ドット欠けや焼き付きがないか確認します。',
  'Every dot': '全ドット',
  Rows: '行',
  'Look for rows that light their neighbours.': '隣の行まで点灯していないか確認します。',
  'Look for columns that light their neighbours.': '隣の列まで点灯していないか確認します。',
  'Each level should be even, and brighter than the one before.':
    '各階調にむらがなく、順に明るくなることを確認します。',
  'Characters, {0}': '文字 ({+0})',
  'Compare the characters, not their dots: the picture has stand-ins.':
    'プレビューは代替字形です。ドットの形ではなく文字を比べてください。',
  'This check needs an I²C link.': 'このチェックには I²C 接続が必要です。',
  "This check needs the module's own serial interface.":
    'このチェックには、モジュール自身のシリアルインターフェースが必要です。',
  'Odd {0}': '奇数{+0}',
  'Even {0}': '偶数{+0}',
  columns: '列',
  'The order of a v image': 'v の画像の順序',
  'A flat bar, 16 dots wide, in the upper half.': '上半分に、幅 16 ドットの平たいバー。',
  'Upright stripes in both halves mean that it goes band after band.':
    '上下両方に縦縞が出るなら、帯ごとに進んでいます。',
  'The pace of an image': '画像の送信ペース',
  'One even band from the left edge to the right, with a triangle below its left end. Use the fastest link that you have.':
    '左端から右端までの均一な帯と、その左端の下の三角形。使える中で最も速い接続で確認してください。',
  'A short band, a missing triangle or stray dots mean that the module lost bytes.':
    '帯が短い、三角形がない、余計なドットがある場合は、モジュールがバイトを取りこぼしています。',
  'An image past the edge': '端を越える画像',
  'One square of 4 by 4 dots in the bottom right corner.': '右下の隅に 4×4 ドットの正方形が 1 つ。',
  'Dots at the left or the top mean that it wraps. No square means that the image is refused.':
    '左や上にドットが出るなら折り返しています。正方形がなければ画像が拒否されています。',
  'An image that ends early': '途中で終わる画像',
  'A triangle at the top left, and "OK" in the middle of the top line.':
    '左上に三角形、上の行の中央に「OK」。',
  'No triangle means that only a whole image is drawn. Stray dots in place of "OK" mean that the image goes on: switch the module off and on.':
    '三角形がなければ、画像は全部届いてから描画されます。「OK」の代わりに余計なドットが出るなら画像が続いています。モジュールの電源を入れ直してください。',
  'This check needs a parallel bus or a bridge.': 'このチェックにはパラレルバスまたはブリッジが必要です。',
  '7CH and 7EH in each font': '各フォントの 7CH と 7EH',
  'A broken bar and a tilde, in four sizes. Compare the characters, not their dots.':
    '破断線とチルダが 4 つのサイズで。ドットではなく文字を比べてください。',
  'Note each size that has a solid bar or a straight line.':
    '切れ目のない縦線や横線になるサイズを記録してください。',
  'The characters from 8540H': '8540H からの文字',
  '"A B C", with a gap after each letter, above "ABC".': '文字ごとに間の空いた「A B C」と、その下に「ABC」。',
  'Two equal lines mean that they take a half-width cell.': '2 行が同じなら、半角のセルを占めています。',
  'Moving a text cursor': 'テキストカーソルの移動',
  '"A" on the first line, and "B" two places further right on the second.':
    '1 行目に「A」、2 行目の 2 桁右に「B」。',
  'Note where each letter stands, and any other character.':
    '各文字の位置と、ほかに出た文字を記録してください。',
  'The weight of each page': '各ページの重み',
  'Four squares, all equally dim, and a bright one to their right.':
    '同じ暗さの正方形が 4 つと、その右に明るい正方形が 1 つ。',
  'Unequal squares mean that some pages count for more than others.':
    '明るさが違うなら、ページによって重みが異なります。',
  'The codes of no known character': '文字が不明なコード',
  'Up to 16 characters after each of "1x", "8x" and "9x". The preview cannot show them: note what they are.':
    '「1x」「8x」「9x」の後に、それぞれ最大 16 文字。プレビューには表示できないので、どの文字かを記録してください。',
  'An empty row means that those codes are blank.': '行が空なら、それらのコードは空白です。',
  'Moving the selected box': '選択中のボックスの移動',
  'One square, right of the middle.': '中央より右に正方形が 1 つ。',
  'A square left of the middle, or none, means that a box must be selected again. Designs work either way.':
    '正方形が中央より左にある、または出ない場合は、ボックスの再選択が必要です。デザインはどちらでも動作します。',
  'The time after a power off command': '電源オフのコマンド後の時刻',
  'Brackets for 10 seconds, darkness for 10, then the brackets with no 12:34 between them. Set the clock again afterwards.':
    'かっこが 10 秒、消灯が 10 秒、その後は間に 12:34 のないかっこ。終わったら時計を設定し直してください。',
  '12:34 between the brackets means that the module keeps the time.':
    'かっこの間に 12:34 が出るなら、モジュールは時刻を保持しています。',
};
