"""The errors, warnings and remarks about tables, in both languages."""

from calcreport.common.text import Text, with_keys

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
UNREAD_COLUMNS = with_keys(
    "{file} の列 {columns} は、計算に関係しそうな見出しであるが読んでいない。用いる列は `columns` で指定できる。",
    "In {file}, {columns} looks relevant but is not read. Say with `columns` which column is to be used.",
)
ROWS_LEFT_OUT = Text(
    "{file} の {rows}は計算から除いた（{reason}）。", "In {file}, the calculation leaves out {rows} ({reason})."
)

# Multipliers and marks
UNCLEAR_MULTIPLIER = Text(
    "見出しの倍率「{multiplier}」は、意味を一つに決められません。"
    "表の数値に掛ける倍率を、「I (×10^4 mm4)」や「k (×10^-3)」のように括弧の中に一つだけ書いてください。",
    "The multiplier “{multiplier}” in this heading can be read in more than one way. "
    "Write once, in brackets, what the numbers are to be multiplied by, as in “I (×10^4 mm4)” or “k (×10^-3)”.",
)
STRAY_MULTIPLIER = Text(
    "見出しの外に倍率「{multiplier}」があり、どの列に掛かるのか分かりません。"
    "「排水量 (千t)」のように、該当する列の見出しに移してください。",
    "The multiplier “{multiplier}” stands outside the header, and it is unclear which columns it applies to. "
    "Move it into their headings, as in “Mass (×1000 t)”.",
)
MULTIPLIED_TWICE = Text(
    "見出しに倍率がある列には数値だけを書いてください。「{text}」に倍率を掛けるべきか分かりません。",
    "Under a heading with a multiplier, write bare numbers. It is unclear whether “{text}” is to be multiplied.",
)
MARKED_NUMBER = Text(
    "「{text}」には注記の記号か、上付き・下付きの文字があります。注記を確認して数値だけにしてください。"
    "べき乗であれば 1e3 のように書いてください。",
    "“{text}” has a footnote mark, a superscript or a subscript. Check the note, and leave the number alone in the "
    "cell. Write a power of ten as in 1e3.",
)
STACKED_NUMBERS = Text(
    "一つのセルに数値が複数行あります（{text}）。一つにしてください。",
    "The cell has numbers on more than one line ({text}). Keep one.",
)

# Formatting
STRUCK_ROW = Text("取り消し線または斜線で消されている", "struck out")
STRUCK_CELL = Text(
    "セル {cell} の「{text}」は取り消し線または斜線で消されています。"
    "正しい値を記入するか、行全体を消すか、線を外してください。",
    "“{text}” in cell {cell} is struck out. Enter the right value, strike out the whole row, or remove the line.",
)
STRUCK_HEADING = with_keys(
    "セル {cell} の見出しは取り消し線で消されています。用いる列を `columns` で指定するか、線を外してください。",
    "The heading in cell {cell} is struck out. Name the column to be used with `columns`, or remove the line.",
)
INVISIBLE_CELL = Text(
    "セル {cell} の「{text}」は、文字の色や大きさ、表示形式、セルの結合のために、全部または一部が見えません。"
    "見えるようにするか、削除してください。",
    "All or part of “{text}” in cell {cell} cannot be seen, because of its colour, size or number format, "
    "or a merged cell. Make it visible, or delete it.",
)
MISLEADING_FORMAT = Text(
    "セル {cell} の値は {text} ですが、表示形式 {code} のために桁または符号の異なる数値が表示されています。"
    "表示形式を「標準」にして、意図する値を入力してください。",
    "Cell {cell} holds {text}, but its number format, {code}, shows a number of another size or sign. "
    "Set the format to General, and enter the value that is meant.",
)
UNDECIDED_CELL = Text(
    "セル {cell} には、値を消したり書き換えて表示したりする条件付き書式があり、その条件を判定できません。"
    "不要な行を削除し、この書式を解除してください。",
    "Cell {cell} has a conditional format that may strike out, hide or reword its value, and the condition cannot be "
    "worked out here. Delete the rows that should not count, and clear that format.",
)
HIDDEN_SHEET = Text(
    "{file} の非表示のシート「{sheet}」を読んだ。意図したシートであれば、sheet で指定すること。",
    "In {file}, the hidden sheet “{sheet}” is read. If it is the one meant, name it with sheet.",
)
CELL_WARNINGS = {  # by the end of the warning's id
    "amended_cells": Text(
        "{file} のセル {cells} は、取り消し線で消された部分を除いて読んだ。",
        "In {file}, the parts that are struck out are left out of these cells: {cells}.",
    ),
    "comments": Text(
        "{file} のセル {cells} にコメントがある。計算には反映していないので、値の条件でないか確認すること。",
        "In {file}, these cells have comments, which the calculation does not follow: {cells}. "
        "Check that they do not qualify the values.",
    ),
    "covered_cells": Text(
        "{file} のセル {cells} に線または図形が重なっている。値はそのまま用いた。取り消しであれば行を削除すること。",
        "In {file}, a line or a shape lies over these cells, which are used as they stand: {cells}. "
        "If it cancels them, delete their rows.",
    ),
    "struck_labels": Text(
        "{file} のセル {cells} は消されているが、その行の数値は消されていないため計算に含めた。"
        "除く場合は、行全体を消すこと。",
        "In {file}, these cells are struck out but the numbers in their rows are not, so the rows are counted: "
        "{cells}. To leave a row out, strike out all of it.",
    ),
    "coloured_cells": Text(
        "{file} のセル {cells} は、文字の色または塗りつぶしが他の行と異なる。値はそのまま用いた。"
        "廃止や参考値の印でないか確認すること。",
        "In {file}, the colour of the text or the fill sets these cells apart: {cells}. They are used as they stand. "
        "Check that it does not mark them as withdrawn or provisional.",
    ),
    "marked_names": Text(
        "{file} のセル {cells} に注記の記号がある。注記は計算に反映していないので、内容を確認すること。",
        "In {file}, these cells have a footnote mark: {cells}. The calculation does not follow the note, so check it.",
    ),
}
