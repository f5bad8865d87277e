export const MEMORY = {
  Pinned: '固定済み',
  'Memory map': 'メモリマップ',
  'Holds the timeline when it plays once or loops.': '1 回再生やループ再生のタイムラインを保存します。',
  '{0}: {1} used, {2} free': '{0}: 使用 {1}、空き {2}',
  'Text in a project font takes these slots.':
    'プロジェクトのフォントを使うテキストが、このスロットを使います。',
  '{0} × {1} dots · {2} · {3}': '{0} × {1} ドット · {2} · {3}',
  'Pin to an address': 'アドレスを固定',
  'Pinned memory': '固定先のメモリ',
  Address: 'アドレス',
  'Address in hex': 'アドレス (16 進)',
  'A pinned picture keeps its address, and is stored even if no scene shows it.':
    '固定した画像はアドレスが変わらず、どのシーンで使われていなくても保存されます。',
  'Does not fit': '収まりません',
  'Your own firmware': '自作ファームウェア',
  'A C header names the sector, address and size of each stored picture.':
    '保存した各画像のセクター、アドレス、サイズを C ヘッダーに出力します。',
  'Export addresses…': 'アドレスをエクスポート…',
  'Pin picture': '画像を固定',
  'Unpin picture': '画像の固定を解除',
  'Reserve sector': 'セクターを予約',
  'Release sector': 'セクターの予約を解除',
  Reserved: '予約済み',
  'Kept for your own use. It is never erased or written.':
    '自分用に予約されています。消去も書き込みもされません。',
  'Not used, so sending leaves it as it is.': '未使用のため、送信しても内容は変わりません。',
  'Holds pictures that are pinned or scroll from here.':
    '固定した画像や、ここからスクロールする画像を保存します。',
  'Reserve sector {0}': 'セクター {#0} を予約',
  'The module': 'モジュール',
  '{0} has no free place for the {1} of "{2}".': '{+0}には、「{2}」の {+1}を置く空きがありません。',
  'Release a sector, remove another pin, or make the picture smaller and at most 64 dots high.':
    'セクターの予約かほかの固定を解除するか、画像を小さくして高さを 64 ドット以下にしてください。',
  'Move pin': '固定アドレスを変更',
  '{0} over': '{+0}超過',
  '{0} free': '空き {+0}',
  '{0} of each size': 'サイズごとに {#0} 個',
  bytes: 'バイト',
  characters: '文字',
  'Flash memory': 'フラッシュ',
};
