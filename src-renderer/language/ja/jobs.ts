export const JOBS = {
  'A project keeps at most {0} samples.': 'プロジェクトに保存できるサンプル値は {#0} 個までです。',
  'Clear the sample of another field.': 'ほかのフィールドのサンプル値を消してください。',
  'The value of {{0}} has more than {1} characters.': '{{0}} の値が {#1} 文字を超えています。',
  'Shorten it.': '短くしてください。',
  'The value of {{0}} holds the control character {1}.': '{{0}} の値に制御文字 {+1} が含まれています。',
  'Give one line of plain text.': '1 行の通常のテキストを指定してください。',
  '"{0}" in "{1}"': '「{1}」の「{0}」',
  'The value of {{0}} holds {1}, which the font {2} lacks.':
    '{{0}} の値に、フォント {2} にない {+1} が含まれています。',
  'Change the value, or the font of {0}.': '値か、{+0}のフォントを変えてください。',
  'The value "{0}" of {{1}} does not fit {2}.': '{{1}} の値「{0}」が{+2}に収まりません。',
  'Shorten it, or give the text more room.': '短くするか、テキストの領域を広げてください。',
  'Its fields are {0}.': '使えるフィールド: {0}。',
  'Type a name in braces into a text to make one.':
    'テキストに波かっこで囲んだ名前を入力すると、フィールドになります。',
  'The project has no field {0}.': 'プロジェクトにフィールド {0} はありません。',
  'No value was given for {0}.': '{0} の値が指定されていません。',
  'Add {0}. To show a brace itself, type it twice.':
    '{0} を追加してください。波かっこ自体を表示するには、2 つ続けて入力します。',
  'A counter cannot step by {0}.': '連番の増分に {0} は使えません。',
  'Give a whole number other than 0.': '0 以外の整数を指定してください。',
  'A counter cannot have {0} digits.': '連番を {0} 桁にはできません。',
  'Give it up to {0}.': '{#0} 桁までにしてください。',
  'Choose a start and a step that give whole numbers from 0, of up to {0} digits.':
    '0 以上で {#0} 桁以内の整数になるよう、開始値と増分を選んでください。',
  'The counter would be {0} at unit {1}.': '{#1} 台目で連番が {0} になってしまいます。',
  '"{0}" has no number to count.': '「{0}」には連番にする数字がありません。',
  'Give the first value, such as SN-0001.': '最初の値を指定してください (例: SN-0001)。',
  'cannot become a job': 'はジョブにできません',
  'Choose a {0} file that VFD Studio exported.':
    'VFD Studio でエクスポートした {0} ファイルを選んでください。',
  'Get a new copy from its designer. A job cannot be edited or mended.':
    'デザイナーから受け取り直してください。ジョブは編集も修復もできません。',
  'is damaged: {0}': 'は破損しています: {+0}',
  'is a project, not a job': 'はジョブではなくプロジェクトです',
  'Open it, and export it as a job.': '開いてから、ジョブとしてエクスポートしてください。',
  'it is empty': '内容が空です',
  'it was cut off or changed': '途中で切れているか、変更されています',
  'is not a job': 'はジョブではありません',
  'was made by a newer VFD Studio (job format {0}; this one reads up to {1})':
    'は新しい VFD Studio で作成されています (ジョブ形式 {#0}、このバージョンは {#1} まで対応)',
  'Update VFD Studio.': 'VFD Studio を更新してください。',
  'its checksum does not match its content': 'チェックサムが内容と一致しません',
  '{0}, at {1}': '{+0} (場所: {+1})',
  'the top level': '最上位',
  'is for an unknown module, "{0}"': 'は未対応のモジュール「{0}」用です',
  'its preview is not {0}x{1} dots': 'プレビューが {#0}x{#1} ドットではありません',
  'it names two modules': '2 種類のモジュールが指定されています',
  'Use the version that made it, or ask its designer to export it again.':
    '作成時のバージョンを使うか、デザイナーに再エクスポートを依頼してください。',
  '(the first of {0} errors)': '(エラー {#0} 件中の最初の 1 件)',
  'cannot be sent': 'は送信できません',
  'Leave the value out: this job is the same for every unit.':
    '値の指定を外してください。このジョブは全ユニット共通です。',
  'The job "{0}" has no field {{1}}.': 'ジョブ「{0}」にフィールド {{1}} はありません。',
  'Half a byte is missing': 'バイトの半分が欠けています',
  '"{0}" {1}{2}: {3}': '「{0}」{+1}{+2}: {+3}',
  'was made by another VFD Studio, and this one would not show what was checked':
    'は別のバージョンの VFD Studio で作成されており、このバージョンでは確認済みの表示を再現できません',
};
