export const LINKS = {
  'a path cannot hold a NUL': 'パスに NUL は使えません',
  'a picture has one byte a dot': '画像は 1 ドット 1 バイトです',
  '{0} has stopped taking data.': '{+0} がデータを受け付けなくなりました。',
  'Check the cable and the power.': 'ケーブルと電源を確認してください。',
  '{0} was disconnected.': '{+0} が切断されました。',
  'Connect again.': '接続し直してください。',
  'No display is connected.': 'ディスプレイが接続されていません。',
  'Choose a device, then send again.': 'デバイスを選んでから、もう一度送信してください。',
  'It is optional, and is compiled on installing: with Python, make and a C++ compiler present, run "npm install" in a source folder and use the vfd command. Or use an Arduino with Firmata.':
    'このドライバーは任意で、インストール時にコンパイルされます。Python、make、C++ コンパイラーを用意し、ソースフォルダーで「npm install」を実行して vfd コマンドを使ってください。Firmata 入りの Arduino も使えます。',
  'The {0} driver could not be loaded: {1}': '{0} ドライバーを読み込めませんでした: {1}',
  'Install VFD Studio again; in a source folder, run "npm rebuild {0}".':
    'VFD Studio をインストールし直してください。ソースフォルダーでは「npm rebuild {0}」を実行します。',
  'Upload StandardFirmata from the Arduino IDE, under File, Examples, Firmata.':
    'Arduino IDE の「ファイル」「スケッチ例」「Firmata」から StandardFirmata を書き込んでください。',
  'No Firmata board answered on {0}.': '{+0} で Firmata のボードが応答しませんでした。',
  'Check the wiring: an I²C line that stays low halts the board. Then connect again.':
    '配線を確認してから接続し直してください。I²C の線が Low のままだとボードが停止します。',
  'The board on {0} stopped answering.': '{+0} のボードが応答しなくなりました。',
  'The firmware on {0} does not report its pins when asked.': '{+0} のファームウェアがピン情報を返しません。',
  'Give the module a 5 V supply of its own, then connect again.':
    'モジュールに専用の 5 V 電源をつないでから、接続し直してください。',
  'The board on {0} restarted.': '{+0} のボードが再起動しました。',
  'The board on {0} cannot be wired that way. {1}': '{0} のボードではその配線を使えません。{+1}',
  'Upload StandardFirmata to it.': 'ボードに StandardFirmata を書き込んでください。',
  '{0} (Arduino, {1})': '{0} (Arduino、{+1})',
  'Recovering the module': 'モジュールを復旧中',
  'Connecting was cancelled.': '接続をキャンセルしました。',
  'Send again.': 'もう一度送信してください。',
  'No {0} answered on {1}.': '{+1} で {0} が応答しませんでした。',
  'address {0}H on {1}': '{1} のアドレス {0}H',
  'Check that the module has power, and that SDA, SCL and ground are joined.':
    'モジュールの電源と、SDA、SCL、グラウンドの接続を確認してください。',
  'There is no I²C bus at {0}.': '{0} に I²C バスがありません。',
  'Run "sudo modprobe i2c-dev", or on a Raspberry Pi enable I2C in raspi-config. "i2cdetect -l" lists the buses.':
    '「sudo modprobe i2c-dev」を実行するか、Raspberry Pi では raspi-config で I2C を有効にしてください。バスは「i2cdetect -l」で一覧できます。',
  'You do not have permission to open {0}.': '{0} を開く権限がありません。',
  'Run "sudo usermod -aG i2c $USER", then log out and in again.':
    '「sudo usermod -aG i2c $USER」を実行し、ログインし直してください。',
  'A kernel driver holds {0}.': '{+0} はカーネルドライバーが使用中です。',
  'Check the bus number, or unbind that driver.': 'バス番号を確認するか、そのドライバーを解除してください。',
  'No {0} answered at {1}.': '{+1} で {0} が応答しませんでした。',
  'Writing to {0} failed: {1}.': '{+0} への書き込みに失敗しました: {+1}。',
  'The {0} has no I²C interface.': '{0} に I²C インターフェースはありません。',
  'Choose another link.': '別の接続方式を選んでください。',
  '{0} is not the number of an I²C bus.': '{0} は I²C バスの番号ではありません。',
  'For /dev/i2c-1, give 1.': '/dev/i2c-1 の場合は 1 を指定します。',
  'Only Linux has I²C buses to open.': 'I²C バスを開けるのは Linux だけです。',
  'Use an Arduino with Firmata.': 'Firmata 入りの Arduino を使ってください。',
  'it took {0} of {1} bytes': '{#1} バイト中 {#0} バイトしか送れませんでした',
  '{0} is in use.': '{0} は使用中です。',
  'Another job or connection of VFD Studio has it. Wait for that to end, or disconnect it, then try again.':
    'VFD Studio の別のジョブか接続が使っています。終了を待つか切断してから、もう一度お試しください。',
  'Close the program that has it open, such as a serial terminal or another VFD Studio':
    'シリアルターミナルや別の VFD Studio など、使用中のプログラムを閉じてください',
  'Check the cable, then run "vfd ports" to see what is there':
    'ケーブルを確認し、「vfd ports」でポートを調べてください',
  '{0}. A USB adapter is usually /dev/ttyUSB0 or /dev/ttyACM0.':
    '{+0}。USB アダプターは通常 /dev/ttyUSB0 か /dev/ttyACM0 です。',
  "{0}. A USB adapter is usually /dev/tty.usbserial-…, and some need their maker's driver.":
    '{+0}。USB アダプターは通常 /dev/tty.usbserial-… で、メーカーのドライバーが必要な場合もあります。',
  '{0}. Device Manager shows the COM number under Ports, and marks a missing driver.':
    '{+0}。COM 番号とドライバーの有無は、デバイス マネージャーの「ポート」で確認できます。',
  '{0}; "fuser -v" with the port\'s path names it. ModemManager may hold a new port for a while.':
    '{+0}。「fuser -v」にポートのパスを渡すと調べられます。新しいポートは ModemManager がしばらく使うことがあります。',
  '{0}; "lsof" with the port\'s path names it.': '{+0}。「lsof」にポートのパスを渡すと調べられます。',
  '{0}. If none has, unplug the adapter and plug it in again.':
    '{+0}。該当がなければ、アダプターを挿し直してください。',
  'Run "sudo usermod -aG dialout $USER" (the group is uucp on Arch Linux), then log out and in again.':
    '「sudo usermod -aG dialout $USER」を実行し (Arch Linux ではグループは uucp)、ログインし直してください。',
  'Allow the accessory and its driver in System Settings, under Privacy & Security.':
    'システム設定の「プライバシーとセキュリティ」で、アクセサリとそのドライバーを許可してください。',
  'Ask an administrator to let your account use COM ports.':
    'COM ポートの使用許可を管理者に依頼してください。',
  '{0} is not a serial port.': '{0} はシリアルポートではありません。',
  'There is no serial port at {0}.': '{0} にシリアルポートがありません。',
  '{0} could not be opened: {1}.': '{0} を開けませんでした: {1}。',
  'Put the line {0} in /etc/udev/rules.d/70-vfd-studio.rules, run "sudo udevadm control --reload", and plug the module in again.':
    '/etc/udev/rules.d/70-vfd-studio.rules に {0} という行を書き、「sudo udevadm control --reload」を実行して、モジュールを挿し直してください。',
  '{0}, or allow VFD Studio under Privacy & Security, Input Monitoring.':
    '{+0}。または「プライバシーとセキュリティ」の「入力監視」で VFD Studio を許可してください。',
  '{0}, or plug the module in again.': '{+0}。またはモジュールを挿し直してください。',
  'The USB module at {0} could not be opened: {1}.': '{0} の USB モジュールを開けませんでした: {1}。',
  'The connection to {0} was lost.': '{+0} との接続が切れました。',
  'Check the cable and the power supply, then connect and send again.':
    'ケーブルと電源を確認し、接続し直してから送信してください。',
  'The {0} has no ID to ask for, so its baud rate cannot be found.':
    '{0} には問い合わせる ID がないため、ボーレートを検出できません。',
  'Compare its jumpers with the drawing in the Device workspace.':
    'ジャンパーを「デバイス」ワークスペースの図と見比べてください。',
  'The search was cancelled.': '検出をキャンセルしました。',
  'No setting had answered yet.': '応答のあった設定はまだありません。',
  'No {0} answered on {1} at any of its {2} settings.':
    '{1} で {#2} 通りの設定を試しましたが、{0} は応答しませんでした。',
  'Check the power, the cable and that self-test is off. If a transfer was cut short, switch the module off and on.':
    '電源、ケーブル、セルフテストがオフであることを確認してください。転送が中断された場合は、モジュールの電源を入れ直してください。',
  'Check that the module has power, that its jumpers are set to {0} baud and {1} parity, and that the cable carries both data lines, RTS and CTS. If a transfer was cut short, switch the module off and on.':
    'モジュールの電源、ジャンパー設定 ({#0} ボー、パリティ{+1})、ケーブルの送受信線と RTS、CTS の結線を確認してください。転送が中断された場合は、モジュールの電源を入れ直してください。',
  'Check that the module has power, that its jumpers are set to {0} baud and {1} parity, and that the cable carries both data lines. If a transfer was cut short, switch the module off and on.':
    'モジュールの電源、ジャンパー設定 ({#0} ボー、パリティ{+1})、ケーブルの送受信線の結線を確認してください。転送が中断された場合は、モジュールの電源を入れ直してください。',
  'The port has no name.': 'ポート名が空です。',
  'Run "vfd ports" to see the ports.': '「vfd ports」でポートを調べてください。',
  'The {0} cannot be reached through the serial bridge "{1}".':
    '{0} にはシリアルブリッジ「{1}」経由で接続できません。',
  'Leave the bridge out: it has a serial port.': 'シリアルポートがあるため、ブリッジの指定を外してください。',
  'The {0} has no serial port.': '{0} にシリアルポートはありません。',
  'The {0} cannot be set to {1}.': '{+0} は {+1}に設定できません。',
  'Choose what its jumpers are set to: {0}.': 'ジャンパーの設定に合わせて選んでください: {+0}。',
  'Choose what it is set to: {0}.': '機器の設定に合わせて選んでください: {+0}。',
  '{0} baud': '{#0} ボー',
  '{0} parity': 'パリティ{+0}',
  'No {0} was found on USB.': 'USB に {0} が見つかりません。',
  'No {0} was found on USB at {1}.': 'USB の {1} に {0} が見つかりません。',
  'Check the USB cable and the power supply, then run "vfd ports" to see what is there.':
    'USB ケーブルと電源を確認し、「vfd ports」でポートを調べてください。',
  'More than one {0} is on USB.': 'USB に {0} が複数あります。',
  'Name one of these: {0}.': '次のいずれかを指定してください: {0}。',
  'The {0} has no USB port.': '{0} に USB ポートはありません。',
  'Check that the module has its own 5 V supply as well as USB, then switch it off and on.':
    'USB とは別に 5 V 電源が接続されていることを確認し、電源を入れ直してください。',
  'Connect to it again, which switches it off and on.': '接続し直すと、電源が入れ直されます。',
};
