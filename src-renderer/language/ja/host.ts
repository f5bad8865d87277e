export const HOST = {
  'VFD Studio has no call named {0}.': 'VFD Studio に {0} という呼び出しはありません。',
  'The {0} request was refused: {1}.': '{0} の要求は拒否されました: {+1}。',
  'The request could not be read.': '要求を読み取れませんでした。',
  'Check what you entered. If it is right, report this as a fault.':
    '入力内容を確認してください。正しい場合は、不具合として報告してください。',
  'VFD Studio met an unexpected error: {0}': 'VFD Studio で予期しないエラーが発生しました: {0}',
  'Save your work and try again. If it happens again, report this as a fault.':
    '作業を保存して、もう一度お試しください。再発する場合は、不具合として報告してください。',
  Reload: '再読み込み',
  Quit: '終了',
  'VFD Studio project': 'VFD Studio プロジェクト',
  'VFD Studio project or job': 'VFD Studio のプロジェクトまたはジョブ',
  'This project has unsaved changes.': 'このプロジェクトには未保存の変更があります。',
  'If you close it now, they are lost.': '今閉じると、変更は失われます。',
  'Keep editing': '編集を続ける',
  'Discard changes': '変更を破棄',
  'An upload is under way.': '書き込み中です。',
  'If you close now, the display must be flashed again, and any unsaved changes are lost.':
    '今閉じると、ディスプレイへの書き込みをやり直す必要があり、未保存の変更も失われます。',
  'Keep uploading': '書き込みを続ける',
  'Close anyway': 'それでも閉じる',
  'The window stopped working ({0}).': 'ウィンドウが動作を停止しました ({0})。',
  '{0} file': '{0} ファイル',
};
