export const PRODUCTION = {
  'A unit is being flashed.': 'ユニットに書き込み中です。',
  'Let it end, or cancel it.': '終了を待つか、キャンセルしてください。',
  'The log has no unit {0} of this job.': 'ログに、このジョブのユニット {0} はありません。',
  'Check the id, the job and the log.': 'ID、ジョブ、ログを確認してください。',
  'Unit {0} is done, and its values cannot go to another.':
    'ユニット {0} は完了済みで、その値をほかのユニットには使えません。',
  'Flash a new unit instead.': '新しいユニットとして書き込んでください。',
  'Unit {0} is being flashed.': 'ユニット {0} は書き込み中です。',
  'Unit {0} is no longer on the bench.': 'ユニット {0} は一覧にありません。',
  'Choose the port that it is on.': '接続先のポートを選んでください。',
  'A retry cannot move between a module and the virtual display.':
    '実機と仮想ディスプレイの間で再試行を引き継ぐことはできません。',
  'Flash it anew.': '新規に書き込んでください。',
  'Only serial ports and USB modules show when they are plugged in.':
    '接続を検出できるのは、シリアルポートと USB モジュールだけです。',
  'Choose one of those.': 'そのいずれかを選んでください。',
  'No job is open.': 'ジョブが開かれていません。',
  'Open a job first.': '先にジョブを開いてください。',
  '{0} was not flashed. {1}': '{+0} には書き込んでいません。{+1}',
  'Line {0} of {1} is longer than {2} MB, as no record is.':
    '{1} の {#0} 行目が {#2} MB を超えており、記録ではありえません。',
  'Check that it is the file you meant, or mend that line.':
    '目的のファイルかどうか確認するか、その行を修正してください。',
  'Line {0} of {1} is not UTF-8.': '{1} の {#0} 行目が UTF-8 ではありません。',
  'Check that it is the file you meant, or save it as UTF-8.':
    '目的のファイルかどうか確認するか、UTF-8 で保存してください。',
  '{0} was written by a newer VFD Studio.': '{0} は新しい VFD Studio で書かれています。',
  'Update VFD Studio, or use another log.': 'VFD Studio を更新するか、別のログを使ってください。',
  'Line {0} of {1} is not a record of a flash log.': '{1} の {#0} 行目は書き込みログの記録ではありません。',
  'The ports cannot be listed: {0}': 'ポートの一覧を取得できません: {0}',
  'Choose each port yourself.': 'ポートを 1 つずつ選んでください。',
  'Unexpected failure: {0}': '予期しないエラー: {0}',
  'Retry. If it happens again, report it.': '再試行してください。再発する場合は報告してください。',
  '{0} cannot take two units at once.': '{+0} で同時に 2 台は扱えません。',
  'Flash one after the other.': '1 台ずつ書き込んでください。',
  'The unit was flashed, but not logged.': '書き込みは完了しましたが、ログに記録できませんでした。',
  ', column {0}': '、{0} 列',
  "{0}, row {1}{2}: a quotation mark is not closed at the cell's end.":
    '{0} の {#1} 行目{+2}: 引用符がセルの末尾で閉じられていません。',
  'Close it, or save the file again from the spreadsheet.':
    '引用符を閉じるか、表計算ソフトで保存し直してください。',
  '{0} has more than {1} rows.': '{0} は {#1} 行を超えています。',
  'Divide it into several files.': '複数のファイルに分割してください。',
  'Save it from the spreadsheet as "CSV UTF-8".': '表計算ソフトで「CSV UTF-8」として保存してください。',
  '{0}, row {1}: a character is not UTF-8, as others in the file are.':
    '{0} の {#1} 行目: UTF-8 のファイルに、UTF-8 でない文字が混ざっています。',
  'Type that row again. {0}': 'その行を入力し直してください。{+0}',
  '"{0}" in Windows-1252 and "{1}" in Shift-JIS': 'Windows-1252 では「{0}」、Shift-JIS では「{1}」',
  'The encoding of {0} is unclear: row {1} is {2}.':
    '{0} の文字コードを判別できません。{#1} 行目は {+2}になります。',
  '{0} is a workbook, not a CSV file.': '{0} は CSV ファイルではなくブックです。',
  'UTF-8, UTF-16, Shift-JIS or Windows-1252': 'UTF-8、UTF-16、Shift-JIS、Windows-1252',
  '{0} is not text in {1}.': '{0} は {+1} のテキストではありません。',
  'columns {0} and {1}': '{0} 列と {1} 列',
  '{0}, row {1}: {2} are both {{3}}.': '{0} の {#1} 行目: {+2}がどちらも {{3}} です。',
  'Rename one of them.': 'どちらかの名前を変えてください。',
  '{0}, row {1}, column {2}': '{0} の {#1} 行目、{2} 列',
  'Give the column a heading, or put quotes around a value that holds "{0}".':
    'その列に見出しを付けるか、「{0}」を含む値を引用符で囲んでください。',
  '{0}: "{1}" lies beyond the last heading.': '{+0}: 「{1}」が最後の見出しより右にあります。',
  '{0}: {{1}} is empty.': '{+0}: {{1}} が空です。',
  'Fill it in, or delete the row.': '値を入力するか、行を削除してください。',
  '{0}: {{1}} holds a line break or a control character.': '{+0}: {{1}} に改行か制御文字が含まれています。',
  '{0}: the spreadsheet saved "{1}" in place of {{2}}.':
    '{+0}: 表計算ソフトが {{2}} の値を「{1}」に変えて保存しています。',
  'Format the column as text, enter the value again, and save.':
    '列の書式を文字列にし、値を入力し直して保存してください。',
  'The job has no fields for {0} to fill.': 'このジョブには、{0} で埋めるフィールドがありません。',
  'Flash it without a table.': '表を使わずに書き込んでください。',
  'Put a row above the values that names their columns: {0}.': '値の上に、列名の行を追加してください: {0}。',
  'No row of {0} has a heading for {1}.': '{0} のどの行にも {1} の見出しがありません。',
  '{0}, row {1}: there is no column for {2}.': '{0} の {#1} 行目: {2} の列がありません。',
  'Add or rename a column. The headings are: {0}.':
    '列を追加するか、名前を変えてください。現在の見出し: {0}。',
  '{0} has no units below its header in row {1}.': '{0} には、{#1} 行目の見出しの下にユニットがありません。',
  'Add a row for each unit.': 'ユニットごとに 1 行追加してください。',
  "{0} did not keep the units' records.": '{0} にユニットの記録が残りませんでした。',
  'Use another log.': '別のログを使ってください。',
  '{{0}} has more than one source.': '{{0}} の取得元が複数あります。',
  'Give it only one.': '1 つだけにしてください。',
  'The job has no field {{0}}.': 'ジョブにフィールド {{0}} はありません。',
  'It takes none.': 'このジョブにフィールドはありません。',
  '{0} gives two units the same values: {1}.': '{0} では 2 台が同じ値になります: {1}。',
  'Remove one of the rows.': 'どちらかの行を削除してください。',
  'No field is left for {0} to fill.': '{0} で埋めるフィールドが残っていません。',
  'Leave out the table, or another source.': '表か、ほかの取得元の指定を外してください。',
  '{0} has run out of rows: the log shows that each was given to a unit.':
    '{0} の行を使い切りました。ログでは、すべての行がユニットに割り当て済みです。',
  '{0} has rows left for only {1} of these {2} units.': '{0} の残りの行は、{#2} 台のうち {#1} 台分だけです。',
  'Add rows or flash fewer units. A unit that failed keeps its row: retry it.':
    '行を追加するか、台数を減らしてください。失敗したユニットは行を保持しているため、再試行してください。',
};
