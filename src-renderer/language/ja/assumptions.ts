export const ASSUMPTIONS = {
  'An unknown command is dropped up to the first byte that fits no opcode. If that byte is 1BH, it starts the next command.':
    '不明なコマンドは、どのオペコードにも合わない最初のバイトまで捨てられます。そのバイトが 1BH なら、次のコマンドの先頭になります。',
  'A command with a parameter out of range is dropped whole, with the data that it announces. A clock setting out of range leaves the clock as it was.':
    '範囲外のパラメーターを持つコマンドは、後続のデータごと捨てられます。範囲外の時計設定では、時計は変わりません。',
  'A Shift-JIS first byte that no valid second byte follows is dropped alone.':
    '有効な第 2 バイトが続かない Shift-JIS の第 1 バイトは、それだけが捨てられます。',
  'The half second in which the firmware version shows is over before the first byte arrives. The version is 00.10, the font is 6x8 and the blink cycle is 0.5 s.':
    'ファームウェアのバージョンを表示する 0.5 秒は、最初のバイトが届く前に終わります。バージョンは 00.10、フォントは 6x8、点滅周期は 0.5 秒です。',
  'A reset takes up to 2 s, and clears the display window and the data memory.':
    'リセットには最大 2 秒かかり、表示ウィンドウとデータメモリが消去されます。',
  'The times to erase and write flash are unknown, so a sender waits for the reply to an ID request. On I²C, which cannot reply, it waits a set time.':
    'フラッシュの消去と書き込みの時間は不明なため、送信側は ID 要求への応答を待ちます。応答のない I²C では、設定した時間だけ待ちます。',
  'Reading past the end of a flash sector goes on at the start of the same sector.':
    'フラッシュセクターの末尾を越える読み出しは、同じセクターの先頭に続きます。',
  '70H is the 7-bit I²C address.': '70H は 7 ビットの I²C アドレスです。',
  'A write in the Y direction that reaches the last address stays there, as one in the X direction does.':
    'Y 方向の書き込みは、X 方向と同様に最終アドレスで止まります。',
  'The part of a box or character that lies outside its memory is cut off. Data memory reads dark past its edges.':
    'ボックスや文字のうち、メモリの範囲外の部分は切り捨てられます。データメモリの範囲外は消灯として読まれます。',
  'The 6x8 font ignores two-byte characters.': '6x8 フォントは 2 バイト文字を無視します。',
  'Text does not wrap in a text box: further characters replace the last one on the line.':
    'テキストボックスでは折り返されず、以降の文字は行の最後の文字を置き換えます。',
  'Setting a box leaves the screen and the box style as they are, and sends a text cursor home.':
    'ボックスを設定しても画面とボックスのスタイルは変わらず、テキストのカーソルはホームに戻ります。',
  'A BMP box fills column after column, and each write starts at its top left.':
    'BMP ボックスは列順に埋まり、書き込みは毎回左上から始まります。',
  'Reverse and blink apply to what is written into a BMP box afterwards, as in a text box.':
    '反転と点滅は、テキストボックスと同様、その後 BMP ボックスに書き込んだ内容に適用されます。',
  'A blinking area shows for the first half of each cycle and is dark for the second.':
    '点滅する領域は、各周期の前半に点灯し、後半に消灯します。',
  'Content enters at the right edge of the scroll box, and a pass ends when all of it has left at the left edge. Scroll stop leaves it where it is.':
    '内容はスクロールボックスの右端から入り、すべてが左端から出ると 1 回が終わります。スクロール停止ではその位置に残ります。',
  'The blank time between scroll passes counts in 0.1 s.': 'スクロール間の空白時間は 0.1 秒単位です。',
  'A running scroll keeps the settings that it started with. A text scroll setting empties the scroll lines.':
    '実行中のスクロールは開始時の設定を保ちます。テキストスクロールを設定すると、スクロール行は空になります。',
  'Setting the clock zeroes its seconds. Clock display is ignored until the clock is set, and cancelling it leaves its area dark.':
    '時計を設定すると秒は 0 になります。設定するまで時計表示は無視され、解除するとその領域は消灯します。',
  'A two-byte user character is defined with the second byte of its Shift-JIS code first.':
    '2 バイトの外字は、Shift-JIS コードの第 2 バイトを先にして定義します。',
  'A transfer of the user fonts replaces all of those in RAM.':
    'ユーザーフォントを転送すると、RAM 上のものはすべて置き換えられます。',
  'Only waits take time in a macro, and a looping macro with no wait repeats every 0.1 s.':
    'マクロで時間がかかるのは待ちだけです。待ちのないループマクロは 0.1 秒ごとに繰り返します。',
  'While a macro runs, the module ignores every command but macro stop.':
    'マクロの実行中、モジュールはマクロ停止以外のコマンドを無視します。',
  'Defining a macro replaces the stored one, and does not start it. A macro of length 0000H is empty. One that runs from reset also loops when macro start runs it.':
    'マクロを定義すると保存済みのものを置き換えますが、開始はしません。長さ 0000H のマクロは空です。リセット時に動くマクロは、マクロ開始で実行した場合もループします。',
  'On a serial link, 0FH, FEH and FFH are plain data while a command awaits parameters or image bytes.':
    'シリアル接続では、コマンドがパラメーターや画像データを待っている間、0FH、FEH、FFH は通常のデータです。',
  'D7 is the top dot of a vertical byte, and an area includes its corners. Images are sent as V, at most eight rows a command, where the datasheet and a driver for a sister module agree.':
    '縦バイトの上端のドットは D7 で、領域は角の座標を含みます。画像は、データシートと姉妹機のドライバーが一致する V 形式で、1 コマンド 8 行以内で送ります。',
  'D7 is the left dot of a horizontal byte.': '横バイトの左端のドットは D7 です。',
  'A command with a parameter out of range is dropped whole, with the image bytes that it announces. The far corner of an image is never out of range. DD RAM addresses 28H to 3FH are out of range.':
    '範囲外のパラメーターを持つコマンドは、後続の画像データごと捨てられます。画像の右下の角は範囲外になりません。DD RAM アドレス 28H～3FH は範囲外です。',
  'On a parallel bus, an instruction ends a command that still awaits parameters or image bytes, and a status read does not.':
    'パラレルバスでは、パラメーターや画像データを待っているコマンドはインストラクションで終了しますが、ステータス読み取りでは終了しません。',
  'The low four bits of an interface selection are ignored. The luminance after it is optional: only data from 00H to 03H is taken as one.':
    'インターフェース選択の下位 4 ビットは無視されます。続く輝度は省略でき、00H～03H のデータだけが輝度と解釈されます。',
  'LCD-compatible characters start every 7 dots across and every 8 dots down, always in the 5x7 LCD font. A user character has eight rows, and a line of DD RAM has 40 characters.':
    'LCD 互換の文字は、常に 5x7 の LCD フォントで横 7 ドット、縦 8 ドットごとに並びます。外字は 8 行、DD RAM の 1 行は 40 文字です。',
  'Graphics stay when graphics mode ends. An LCD-compatible write redraws its own cell, and a display shift redraws them all.':
    'グラフィックモードを終了してもグラフィックは残ります。LCD 互換の書き込みはそのセルを、表示シフトは全セルを描き直します。',
  'The display starts switched on, with the cursor enabled as on the asynchronous link. Graphic text starts at 0, 7 in the 5x7 LCD font with one dot of spacing.':
    '起動時は表示オンで、非同期接続と同様にカーソルが有効です。グラフィックテキストは、5x7 の LCD フォント、字間 1 ドットで 0, 7 から始まります。',
  'The cursor flashes once a second, starting dark. The LCD underline bit has no effect.':
    'カーソルは消灯から始まり、毎秒 1 回点滅します。LCD の下線ビットは無効です。',
  "A character's lowest row is the one just above the graphic cursor. It overwrites its own dots and the spacing to its right, and is cut at the edges.":
    '文字の最下行はグラフィックカーソルのすぐ上です。文字のドットと右の字間を上書きし、画面の端で切れます。',
  'The LCD font is the HD44780 A00 set. Its codes 10H to 1FH and 80H to 9FH cannot be read in the datasheet: they are never sent, and show blank.':
    'LCD フォントは HD44780 の A00 セットです。10H～1FH と 80H～9FH はデータシートで判読できないため、送信せず、空白で表示します。',
  'The international font is the LCD font below 80H and Latin-1 from A1H, but for A4H, A5H and ADH. Those and 80H to A0H are never sent, and show blank.':
    '国際フォントは、80H 未満が LCD フォント、A1H 以降が Latin-1 (A4H、A5H、ADH を除く) です。これらと 80H～A0H は送信せず、空白で表示します。',
  'The mini font is ASCII 20H to 5FH, five dots high. The widths of its characters are those of the stand-in.':
    'ミニフォントは高さ 5 ドットの ASCII 20H～5FH です。文字幅は代替字形と同じです。',
  "D3 of a synchronous port setup makes the clock idle high, as the datasheet's table says. Its example, 1BH, sets D3 and calls the level low.":
    '同期式ポート設定の D3 は、データシートの表のとおりクロックをアイドル時 High にします。記載例の 1BH は D3 を立てながら Low としています。',
  'Nothing is wired to the emulated port: an input reads low unless it is pulled up, HB lets every byte go, and the synchronous mode receives 00H.':
    'エミュレートしたポートには何も接続されていません。入力はプルアップしない限り Low、HB は常に送信可、同期モードの受信値は 00H です。',
  'The 1.82 s after power-up are over before the first byte arrives, and DDRAM is clear by then.':
    '電源投入後の 1.82 秒は最初のバイトが届く前に終わり、その時点で DDRAM は消去されています。',
  'Both fonts have the same codes. 20H-7DH are ASCII. Accented letters and katakana are used only where the damaged table is legible and follows its own order; other characters are sent as dots.':
    '2 つのフォントのコードは同じで、20H～7DH は ASCII です。アクセント付き文字とカタカナは、不鮮明な表で判読でき並び順も合うものだけを使い、ほかはドットとして送ります。',
  'Kerning drops the dark columns on both sides of a glyph, and leaves 3 of the 5 columns of a space. A reset turns it on. Compiled text has fixed width and does not depend on this.':
    'カーニングはグリフ両側の消灯列を除き、スペースは 5 列中 3 列を残します。リセットでオンになります。生成するテキストは固定幅のため、これには依存しません。',
  'In grayscale, a character goes into as many pages as its luminance needs, from page 0, and the other pages get blanks. In monochrome its luminance has no effect.':
    '階調モードでは、文字は輝度に応じた数のページにページ 0 から書き込まれ、残りのページは空白になります。モノクロでは輝度は無効です。',
  'The columns of a character that pass the right edge go on at the left of the next line. The lower half of a 10x14 character in the bottom row goes to the top row.':
    '右端を越えた文字の列は、次の行の左端に続きます。最下行の 10x14 文字の下半分は最上行に出ます。',
  'With decrement set, a character is still written rightwards from the address, which then moves left by its width.':
    'デクリメント設定でも文字はアドレスから右向きに書かれ、その後アドレスが文字幅だけ左に動きます。',
  'The XAR runs from 7 to 0, and from 0 to 7 when it decrements.':
    'XAR は 7 の次が 0、デクリメント時は 0 の次が 7 です。',
  'In grayscale, a shift takes the bytes of all shifted rows of page 0, then those of page 1, and so on.':
    '階調モードのシフトは、ページ 0 の全対象行のバイト、次にページ 1 のバイト、という順に受け取ります。',
  'The column that a shift brings in is stored as it is, whatever the data write mode.':
    'シフトで入る列は、データ書き込みモードに関係なくそのまま格納されます。',
  'A shift with bit 1 of its direction set, which the datasheet marks TBD, has the usual length. It is reported and not carried out.':
    '方向のビット 1 を立てたシフト (データシートでは TBD) の長さは通常と同じです。警告を出し、実行はしません。',
  'A command that arrives during an execution time is reported, and then carried out. A real module may lose it.':
    '実行時間中に届いたコマンドは、警告を出してから実行します。実機では失われることがあります。',
  'The ROM holds the usual A00 set of the HD44780, with a fully lit cell at FFH. Codes that are unassigned there show blank.':
    'ROM は HD44780 の標準的な A00 セットで、FFH は全点灯のセルです。未定義のコードは空白で表示します。',
  'Dot rows are 0.62 mm apart, which comes nearest to the stated character height of 4.84 mm. The table gives 0.52 mm, the height of a dot.':
    'ドットの行ピッチは、記載の文字高 4.84 mm に最も近くなる 0.62 mm とします。表の 0.52 mm はドットの高さです。',
  'What is sent before the first function set takes effect, and is reported.':
    '最初のファンクションセットより前に送った内容も有効とし、警告を出します。',
  'CG RAM is blank after power-up, and its upper three bits read as 0.':
    'CG RAM は電源投入後は空で、上位 3 ビットは 0 として読まれます。',
  'In one-line mode, rows 1 and 3 show 40 of the 80 characters, and rows 2 and 4 are dark. Changing the mode leaves each character at its address.':
    '1 行モードでは、80 文字中 40 文字を 1 行目と 3 行目に表示し、2 行目と 4 行目は消灯します。モードを変えても各文字のアドレスは変わりません。',
  'At an address outside DD RAM, a write is lost and a read gives 20H. The address counter goes on counting in seven bits.':
    'DD RAM の範囲外のアドレスでは、書き込みは失われ、読み取りは 20H になります。アドレスカウンターは 7 ビットで進み続けます。',
  'A read never shifts the display, as 7.5.3 says, although 7.5.11 says that it does.':
    '読み取りで表示はシフトしません (7.5.3 による。7.5.11 はシフトするとしています)。',
  'A blinking cell shows its character for the first half of each second. No cursor shows while CG RAM is addressed.':
    '点滅するセルは毎秒の前半に文字を表示します。CG RAM を指している間、カーソルは表示されません。',
  'Bridges and the two bus wires carry whole bytes, so the emulator does not act on the bus width of a function set.':
    'ブリッジと 2 種類のバスはバイト単位で伝送するため、エミュレーターはファンクションセットのバス幅を反映しません。',
  'A v image goes down each column before the next, as the datasheet says. A driver for a sister module sends it band after band, so designs never use it.':
    'v の画像は、データシートのとおり列ごとに上から下へ進みます。姉妹機種のドライバーは帯ごとに送るため、デザインでは使いません。',
  "An image's command letter takes 500 µs, as an area's does, so a sender pauses after it. The image's bytes need no pause between them.":
    '画像のコマンド文字には領域のコマンド文字と同じ 500 µs がかかるため、送信側はその後で待ちます。画像データの間に待ち時間は不要です。',
  'Image bytes are drawn as they come, and dots beyond the edge of the screen are cut off.':
    '画像データは届いた順に描画され、画面の端を越えるドットは切り捨てられます。',
  'Every font has the characters that Table 24 shows at 16 dots: a broken bar at 7CH and a tilde at 7EH.':
    'どのフォントにも、表 24 が 16 ドットで示す文字があります。7CH は破断線、7EH はチルダです。',
  'The half-width characters at 8540H to 85DDH each take a full-width cell. Designs never use them.':
    '8540H～85DDH の半角文字は、それぞれ全角のセルを占めます。デザインでは使いません。',
  '1B 5B 48 27 is cursor home, and the line and column of a cursor setting are ASCII digits.':
    '1B 5B 48 27 はカーソルホームで、カーソル設定の行と桁は ASCII の数字です。',
  "A dot's level is the count of the pages in which it is set, whichever they are.":
    'ドットの階調は、どのページかによらず、そのドットがセットされているページの数で決まります。',
  '10H to 1FH and 80H to 9FH hold characters, as section 3.2 counts 240. Nobody knows which, so designs never use them and the emulator leaves them blank.':
    '3.2 節が 240 文字としているため、10H～1FH と 80H～9FH にも文字があります。どの文字かは不明なので、デザインでは使わず、エミュレーターでは空白にします。',
  'A new setting of the selected box acts at once. A module may instead take it only when the box is selected, so designs select a box again after each setting.':
    '選択中のボックスの新しい設定はすぐに有効になります。選択したときに初めて反映するモジュールの可能性もあるため、デザインでは設定のたびにボックスを選択し直します。',
  'A VFD power off command loses the time, which 4-1-10 allows. A driver proven on hardware sets the clock again after each power on.':
    'VFD 電源オフのコマンドで時刻は失われます (4-1-10)。実機で実証されたドライバーも、電源オンのたびに時計を設定し直します。',
};
