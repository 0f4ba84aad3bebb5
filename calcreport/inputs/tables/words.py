"""What is said about tables."""

from calcreport.common.text import Text

NO_HEADER = Text(
    "見出し行が見つかりません。必要な列: {columns}。", "No header row was found. It needs the columns {columns}."
)
UNCLEAR_HEADER = Text(
    "見出し（{known}）とデータの境目が分かりません。見出しを 1 行にまとめてください。",
    "It is unclear where the header ({known}) ends and the data begin. Put the headings in one row.",
)
LACKS_COLUMNS = Text("必要な列（{columns}）がありません。", "A column is missing: {columns}.")
FOUND_INSTEAD = Text(
    'ある列: {known}。見出しが異なる場合は {{ file = "…", columns = {{ {key} = "見出し" }} }} で指定してください。',
    'Found: {known}. If it has another heading, give {{ file = "…", columns = {{ {key} = "heading" }} }}.',
)
NO_COLUMN = Text("{file} に列「{name}」がありません。ある列: {known}", "{file} has no column “{name}”, only {known}.")
AMBIGUOUS = Text(
    '同じ意味の列が複数あります（{headings}）。一つにするか、columns = {{ {key} = "見出し" }} で選んでください。',
    'More than one column could be meant ({headings}). Keep one, or choose with columns = {{ {key} = "heading" }}.',
)
NO_UNIT = Text(
    "見出しに単位がありません。「{heading} [{unit}]」のように、この列の単位を書いてください。",
    "The heading has no unit. Add that of the column, as in “{heading} [{unit}]”.",
)
SEVERAL_SHEETS = Text(
    '該当するシートが複数あります（{sheets}）。{{ file = "…", sheet = "…" }} で選んでください。',
    'More than one sheet fits ({sheets}). Choose with {{ file = "…", sheet = "…" }}.',
)
TOO_MANY_ROWS = Text(
    "この表のデータは {most} 行までです。期間などで絞り込んだファイルを指定してください。",
    "This table may have at most {most} rows of data. Use a part of it, such as the latest years.",
)
TOO_MANY_WORDS = Text(
    "数値のない行が多すぎます。見出しの繰り返しや注記を除いてください。",
    "Too many rows have no number. Remove repeated headers and notes.",
)
NO_ROWS = Text("見出しの下にデータがありません。", "There are no rows under the header.")
OTHER_HEADER = Text(
    "表の途中に、{first} 行目の見出しと列または単位が対応しない見出しがあります。"
    "見出しをそろえるか、別のファイルやシートに分けてください。",
    "A second header begins here, whose columns or units cannot be matched with those of line {first}. "
    "Make them alike, or move it to a file or sheet of its own.",
)

# Why a row or a column is passed over
TITLE = Text("見出しの上の表題", "titles above the header")
SUMMARY = Text("平均・合計などの集計", "means, totals and the like")
NOTE = Text("表の下の注記", "notes under the table")
NOTE_ON_UNITS = Text(
    "単位についての注記。単位は見出しとセルから読む", "a note on units, where headings and cells decide"
)
LABEL = Text("データの間にある、数値のない行", "words among the data, with no figures")
LATER_HEADER = Text("途中の見出し。以降の行はこれに従って読む", "a later header, by which the rows after it are read")
NOT_NEEDED = Text("計算に用いない", "not needed")
LOOKS_RELEVANT = Text("用いる列と見出しが似ている。要確認", "like a heading that is read: to be checked")

READ = Text("計算に用いた", "used")
UNREAD = Text("用いていない", "not used")
HIDDEN_ROWS = Text(
    "{file} の非表示のデータ {count} 件（{rows}）も計算に含めた。除く場合は、非表示ではなく削除すること。",
    "In {file}, {count} hidden rows ({rows}) are counted with the rest. To leave them out, delete them.",
)
HIDDEN_COLUMNS = Text(
    "{file} に非表示の列がある: {columns}。意図した列を用いているか確認すること。",
    "{file} has hidden columns: {columns}. Check that the columns used are those meant.",
)
UNREAD_COLUMNS = Text(
    "{file} の列 {columns} は、計算に関係しそうな見出しであるが読んでいない。用いる列は columns で指定できる。",
    "In {file}, {columns} looks relevant but is not read. Say with columns which column is to be used.",
)
ROWS_LEFT_OUT = Text(
    "{file} の {rows}は計算から除いた（{reason}）。", "In {file}, the calculation leaves out {rows} ({reason})."
)
