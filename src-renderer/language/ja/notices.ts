export const NOTICES = {
  "Change the module's flash?": 'モジュールのフラッシュを書き換えますか？',
  "Erase the module's flash?": 'モジュールのフラッシュを消去しますか？',
  'Save the changes to "{0}"?': '「{0}」の変更を保存しますか？',
  "They will be lost if you don't.": '保存しない場合、変更は失われます。',
  'Don’t save': '保存しない',
  'That change was not made, because the project could not be saved with it.':
    'プロジェクトを保存できなくなるため、この変更は行いませんでした。',
  'A scene can have at most {0} frames.': 'シーンのフレームは {0} 個までです。',
  'A layer can span at most {0} × {1} dots.': 'レイヤーの大きさは {0} × {1} ドットまでです。',
  'Nothing can lie more than {0} dots from the canvas’s corner.':
    'キャンバスの角から {0} ドットより遠くには置けません。',
  'Save your work under a new name, then try again.': '別の名前で保存してから、もう一度お試しください。',
  'The module answered after the last byte.': '最後のバイトの後、モジュールが応答しました。',
  'The bytes left this computer; the module has not confirmed them.':
    '送信は終わりましたが、モジュールでの受信は確認できていません。',
  'Erase and send': '消去して送信',
  'Live was switched off: this scene erases flash.':
    'このシーンはフラッシュを消去するため、ライブをオフにしました。',
  'Use Send instead.': '「送信」を使ってください。',
  'Open a capture of at most {0} MB.': '{0} MB 以下のキャプチャを開いてください。',
  'Choose the file again.': 'ファイルを選び直してください。',
  'The inspector stopped at {0} MB.': 'インスペクターは {0} MB で停止しました。',
  'Clear its list to go on.': '続けるには一覧をクリアしてください。',
  'This cue is full.': 'このキューはいっぱいです。',
  'Add another cue.': '別のキューを追加してください。',
  'The text is now a drawing. Undo makes it text again.':
    'テキストを描画に変換しました。「元に戻す」でテキストに戻せます。',
  'The clipboard holds no dots and no picture.': 'クリップボードにドットも画像もありません。',
  'This scene has no layers yet. Draw something first.':
    'このシーンにはレイヤーがありません。先に何か描いてください。',
  'Those dots are on "{0}".': 'そのドットは「{0}」にあります。',
  'Select that layer to change them.': '変更するには、そのレイヤーを選択してください。',
  'Choose it for a text layer, or edit it under Fonts.':
    'テキストレイヤーで選ぶか、「フォント」で編集できます。',
  'Delete "{0}"?': '「{0}」を削除しますか？',
  'The module has not confirmed it.': 'モジュールでの受信は確認できていません。',
  "Nothing was sent: this would switch the display's power again too soon.":
    '電源を切り替える間隔が短すぎるため、送信しませんでした。',
  'Try again in {0} s.': '{0} 秒後にもう一度お試しください。',
  'This discards the answers so far. Save the report first to keep them.':
    'これまでの回答は破棄されます。残すには、先にレポートを保存してください。',
  'Discard answers': '回答を破棄',
  'Start the check over?': 'チェックを最初からやり直しますか？',
  'Check another device?': '別のデバイスをチェックしますか？',
  'Try a smaller scene, or another format.': 'シーンを小さくするか、別の形式をお試しください。',
  'The browser refused to copy.': 'ブラウザーがコピーを拒否しました。',
  'Export to a file instead.': 'ファイルにエクスポートしてください。',
  'Choose a picture or a project of at most {0} MB.': '{0} MB 以下の画像かプロジェクトを選んでください。',
  'Choose a picture or a project file.': '画像かプロジェクトのファイルを選んでください。',
  'This page has lost its connection to VFD Studio.': 'VFD Studio との接続が切れました。',
  'Try again. If VFD Studio was stopped, start it and open the address that it prints.':
    'もう一度お試しください。VFD Studio が終了している場合は、起動して表示されたアドレスを開いてください。',
  'The module did not answer the read.': 'モジュールが読み取りに応答しませんでした。',
  'Check the R/W line and all eight data lines.': 'R/W 線と 8 本のデータ線を確認してください。',
  'No device is connected.': 'デバイスが接続されていません。',
  'The editor is still sending.': 'エディターが送信中です。',
  'Wait for it to end, or cancel it.': '終了を待つか、キャンセルしてください。',
  'Another unit has been on {0} since. Retry overwrites whichever is there now.':
    'その後 {0} には別のユニットが接続されました。再試行すると、現在接続中のユニットを上書きします。',
  'The status bar lists {0}.': 'ステータスバーに {0}が表示されています。',
  '{0} in this font will change to {1}.': 'このフォントを使う {0}は {1} に変わります。',
  'Flashing erases {0}. This cannot be undone. Each unit gets {1}.':
    '書き込むと次の内容が消去され、元に戻せません: {+0}。各ユニットへの送信量は {1} です。',
  'Erase and flash {0}?': '{0}を消去して書き込みますか？',
  'Sent {0} to {1}': '{+1} に {0}を送信しました',
  'Made a loop of {0}': '{0}のループを作成しました',
  'The computer does not play "{0}", because a cue there changes flash: {1}.':
    '「{0}」にはフラッシュを書き換えるキューがあるため、コンピューターからは再生しません: {+1}。',
  'Delete the cue, and send that command from the inspector.':
    'キューを削除し、そのコマンドはインスペクターから送信してください。',
  '"{0}" is no longer in its folder': '「{0}」がフォルダーにありません',
  'Save to write it again.': '保存すると再び作成されます。',
  'Something unexpected went wrong: {0}': '予期しないエラーが発生しました: {0}',
  'Sending erases {0}. This cannot be undone. It sends {1}.':
    '送信すると次の内容が消去され、元に戻せません: {+0}。送信量は {1} です。',
  'Nothing was sent. {0}': '送信しませんでした。{+0}',
};
