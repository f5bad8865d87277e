export const UPLOADS = {
  '{0} baud, {1} parity': '{#0} ボー、パリティ{+1}',
  'There is no profile named "{0}".': '「{0}」というプロファイルはありません。',
  'Save one in the Device workspace of VFD Studio.':
    'VFD Studio の「デバイス」ワークスペースで保存してください。',
  'The change to the profile "{0}" could not be stored.': 'プロファイル「{0}」の変更を保存できませんでした。',
  'Check that {0} can be written, and that its settings.json is not from a newer release.':
    '{0} に書き込めること、その settings.json が新しいバージョンのものでないことを確認してください。',
  'Give it one line of 1 to {0} characters.': '1～{#0} 文字の 1 行にしてください。',
  'A profile cannot have this name.': 'この名前はプロファイルに使えません。',
  'A search is under way.': '検出の実行中です。',
  'Wait for it, or cancel it.': '終了を待つか、キャンセルしてください。',
  'Nothing can be read from the {0} over {1}.': '{+1} では {0} から読み取れません。',
  'Choose a link that carries replies, or the virtual display.':
    '応答を受け取れる接続方式か、仮想ディスプレイを選んでください。',
  'The module (firmware {0})': 'モジュール (ファームウェア {0})',
  'What came after the last one was only sent.':
    '最後のフラッシュ操作より後の内容は、送信しただけで未確認です。',
  'The module cannot confirm them.': 'モジュールでの受信は確認できません。',
  '{0} answered after the last one.': '最後のバイトの後、{+0} が応答しました。',
  '{0} answered after each flash operation and did not restart during one. {1}Its flash cannot be read back.':
    '{+0} はフラッシュ操作のたびに応答し、途中で再起動しませんでした。{+1}フラッシュの内容は読み出せません。',
  '{0} answered, but a restart on the way would not have been noticed.':
    '{+0} は応答しましたが、途中で再起動していても検出できません。',
  'Sent {0} to {1}. {2}': '{+1} に {+0}を送信しました。{+2}',
  'The power of {0} cannot be switched from here.': '{+0} の電源はここからは切り替えられません。',
  'Switch it by hand.': '手動で切り替えてください。',
  'Live mode does not erase flash ({0}).': 'ライブではフラッシュを消去しません ({+0})。',
  'Use Send.': '「送信」を使ってください。',
  'The {0} on {1} stopped answering (at "{2}").': '{+1} の {0} が応答しなくなりました ({+2})。',
  'Sending was cancelled after {0} of {1} bytes.': '{#1} バイト中 {#0} バイトで送信をキャンセルしました。',
  'Send again to finish what the display shows.': '表示を完成させるには、もう一度送信してください。',
  'Waiting to switch the power': '電源の切り替えを待機中',
};
