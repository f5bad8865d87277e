export const PROJECT_FILES = {
  'Choose a {0} file that VFD Studio saved.': 'VFD Studio で保存した {0} ファイルを選んでください。',
  'Mend that place in a text editor, or open an earlier copy.':
    'その箇所をテキストエディターで直すか、以前のコピーを開いてください。',
  'is not a project: it is empty': 'はプロジェクトではありません。内容が空です',
  '{0} If you edited it in another program, save it there as UTF-8.':
    '{+0}ほかのプログラムで編集した場合は、そこで UTF-8 として保存してください。',
  'is not a project: it is not UTF-8 or UTF-16 text':
    'はプロジェクトではありません。UTF-8 でも UTF-16 でもありません',
  'is not a project: it is not JSON': 'はプロジェクトではありません。JSON ではありません',
  'is damaged: the id "{0}" is used twice': 'は破損しています: ID「{0}」が重複しています',
  'Change one of the two.': 'どちらかを変更してください。',
  'Flash it as it is, or ask its designer for the project.':
    'そのまま書き込むか、デザイナーにプロジェクトを依頼してください。',
  'is a sealed job, not a project': 'はプロジェクトではなく、封印されたジョブです',
  'is not a project: it is JSON of another kind': 'はプロジェクトではありません。別の種類の JSON です',
  'was saved by a newer VFD Studio (format {0}; this one reads up to {1})':
    'は新しい VFD Studio で保存されています (形式 {#0}、このバージョンは {#1} まで対応)',
  'Update VFD Studio. The file was left as it is.':
    'VFD Studio を更新してください。ファイルは変更していません。',
  'is damaged at {0}: {1}': 'は {+0} が破損しています: {+1}',
  'This version knows {0}.': 'このバージョンが対応するモジュール: {0}。',
  'is damaged in the font "{0}": {1}': 'はフォント「{0}」が破損しています: {+1}',
  'its JSON is broken': 'JSON が壊れています',
  'its JSON is cut off on line {0}': 'JSON が {#0} 行目で切れています',
  'its JSON is broken on line {0}': 'JSON の {#0} 行目が壊れています',
  'Check that it is the file you meant.': '目的のファイルかどうか確認してください。',
  '{0} is too large: it holds more than {1} values.': '{0} は大きすぎます。値が {#1} 個を超えています。',
  'Remove frames or fonts, or divide the project.':
    'フレームやフォントを減らすか、プロジェクトを分割してください。',
  'Make the largest canvases smaller, or remove frames or scenes.':
    '大きいキャンバスを縮めるか、フレームやシーンを減らしてください。',
  'Break its longest line, or remove lines.': '最も長い行を改行するか、行を減らしてください。',
  'a row of dots may hold only . 0 1 2 3 and #': 'ドットの行に使えるのは . 0 1 2 3 # だけです',
  'rows of dots must be equally long': 'ドットの行の長さが揃っていません',
  '{0} is larger than {1} MB.': '{0} は {#1} MB を超えています。',
  'Use a smaller file.': '小さいファイルを使ってください。',
  'it is a folder, not a file': 'ファイルではなくフォルダーです',
  'Name a file inside it.': 'その中のファイルを指定してください。',
  'another program is using it': '別のプログラムが使用中です',
  'Close it in that program and try again.': 'そのプログラムで閉じてから、もう一度お試しください。',
  'its name is too long': '名前が長すぎます',
  'Use a shorter name.': '名前を短くしてください。',
  'Check the name and that the drive is connected, then try again.':
    '名前とドライブの接続を確認して、もう一度お試しください。',
  'there is no such file': 'ファイルがありません',
  'Check the name, and that the file has not been moved or deleted.':
    '名前と、ファイルが移動や削除されていないかを確認してください。',
  'you have no permission to read it': '読み取りの権限がありません',
  'Change its permissions, or ask its owner for a copy.':
    'アクセス権を変更するか、所有者にコピーを依頼してください。',
  'there is no folder {0}': 'フォルダー {0} がありません',
  'Create the folder, or save somewhere else.': 'フォルダーを作成するか、別の場所に保存してください。',
  'the disk is full': 'ディスクがいっぱいです',
  'Free some space, or save to another drive.': '空き容量を増やすか、別のドライブに保存してください。',
  'it is larger than this drive allows': 'このドライブで扱えるサイズを超えています',
  'Save to another drive.': '別のドライブに保存してください。',
  'the drive is read-only': 'ドライブが読み取り専用です',
  'the file or its folder is read-only': 'ファイルかフォルダーが読み取り専用です',
  'Make it writable, or save somewhere else.': '書き込み可能にするか、別の場所に保存してください。',
  'the program reading it has stopped': '読み取り側のプログラムが終了しています',
  'Check that program, or write to a file instead.':
    'そのプログラムを確認するか、ファイルに出力してください。',
  'Cannot read {0}: {1}.': '{0} を読み込めません: {+1}。',
  'Cannot write {0}: {1}.': '{0} に書き込めません: {+1}。',
  'Cannot read {0}: it is larger than {1} MB.': '{0} を読み込めません: {#1} MB を超えています。',
  'Check that it is the file you meant, or save a smaller copy.':
    '目的のファイルかどうか確認するか、小さいコピーを保存してください。',
  'This host has no file dialog.': 'この環境にはファイルダイアログがありません。',
  'Download the file instead.': 'ファイルをダウンロードしてください。',
  'That file has not been chosen since VFD Studio started.':
    'そのファイルは、VFD Studio の起動後に選択されていません。',
  'Open it again, or use Save As to keep your work.':
    '開き直すか、「名前を付けて保存」で作業を保存してください。',
  '{0} already exists in {1}.': '{0} は {1} に既にあります。',
  'Drop the project on the window instead.': 'プロジェクトをウィンドウにドロップしてください。',
  'a name cannot hold < > : " / \\ | ? * or control characters':
    '名前に < > : " / \\ | ? * や制御文字は使えません',
  'a name cannot begin with a full stop': '名前をピリオドで始めることはできません',
  'Windows keeps that name for a device': 'Windows がデバイス用に予約している名前です',
  'it is too long': '長すぎます',
  'Cannot save as "{0}": {1}.': '「{0}」という名前では保存できません: {+1}。',
  'Choose another name.': '別の名前にしてください。',
  'Recover it with that version. The file was left as it is.':
    'そのバージョンで復元してください。ファイルは変更していません。',
  '{0} is damaged.': '{0} は破損しています。',
  'Open the last saved copy of the project.': '最後に保存したプロジェクトを開いてください。',
  'That work has been recovered or discarded in another window.':
    'その作業は別のウィンドウで復元または破棄されています。',
  'Look for it there.': 'そちらを確認してください。',
  'is damaged': 'は破損している',
  'Before it is replaced, a copy is kept beside it as settings.damaged-N.json.':
    '置き換える前に、同じ場所に settings.damaged-N.json としてコピーを残します。',
  'cannot be read': 'は読み込めない',
  'Check its permissions. Until then, changes to settings are not kept.':
    'アクセス権を確認してください。それまで設定の変更は保存されません。',
  'is from a newer VFD Studio': 'は新しい VFD Studio のものである',
  'Update VFD Studio. The file is left as it is, and changes are not kept.':
    'VFD Studio を更新してください。ファイルは変更せず、設定の変更も保存しません。',
  '{0} {1}, so the default settings are in use.': '{0} {+1}ため、既定の設定を使っています。',
  '{0} {1}.': '{0} {+1}。',
  'expected bytes': 'バイト列が必要です',
  'is too large: {0}': 'は大きすぎます: {+0}',
  '{0} is nested more than {1} deep, as no file of VFD Studio is.':
    '{0} は入れ子が {#1} 段を超えており、VFD Studio のファイルではありえません。',
  'the limit is {0} dots in all frames': '上限は全フレームの合計で {#0} ドットです',
  'the limit is {0} MB as saved': '上限は保存時のサイズで {#0} MB です',
  'the lines of "{0}" span more than {1} characters': '「{0}」の行全体が {#1} 文字分を超えています',
};
