"""The corrections made in version 0.2.0."""

from calcreport.common.text import Text
from calcreport.review.corrections.correction import Correction, has_irregular_table

CORRECTIONS: tuple[Correction, ...] = (
    Correction(
        "0.2.0",
        (),
        Text(
            "templates フォルダの外を指すシンボリックリンクは、テンプレートとして読み込まない。",
            "A symbolic link that leads out of `templates/` is not followed.",
        ),
    ),
    Correction(
        "0.2.0",
        (),
        Text(
            "メモリや時間を使い果たすほど大きい表やプロジェクトは受け付けない。",
            "A table or project past the documented limits of size is refused.",
        ),
    ),
    Correction(
        "0.2.0",
        (),
        Text(
            "接岸速度の実測データは、200,000 行を超える表や、"
            "通常の数値でないセルが 10,000 種類を超える表を受け付けない。",
            "A table of velocity records is refused above 200,000 rows, "
            "or 10,000 different cells that are not ordinary numbers.",
        ),
    ),
    Correction(
        "0.2.0",
        (),
        Text(
            "繰り返しが極端に多いテンプレートは受け付けない。",
            "A project's template whose loops run away is refused.",
        ),
    ),
    Correction(
        "0.2.0",
        (),
        Text(
            "読めないデータファイルは、計算に用いない場合でも受け付けない。",
            "A data file that cannot be read is refused, even where the calculation would not have used it.",
        ),
    ),
    Correction(
        "0.2.0",
        (),
        Text(
            "時別値、月別値、同じ日付の複数地点の値は、日平均気温として受け付けない。",
            "Hourly or monthly temperatures, or several stations' on the same days, are refused as daily means.",
        ),
    ),
    Correction(
        "0.2.0",
        tuple(
            f"berth.*.{key}"
            for keys in (
                "fender selection models_rejected rejected_* H E_cat R_cat delta_r A_p standard_* strain_rate C_v?",
                "E_s E_1 E_total R_s R_r r_r Y_1 f_* deflection P p_hull A_required F_shear F_10 F_25 R_2 R_3 h_c",
                "y_* E_a E_per_deflection R_peak R_b moored_* lower_* upper_* steady_load",
                "energy reaction hull_pressure shear hull_clearance",
            )
            for key in keys.split()
        ),
        Text(
            "係数パターンCでカタログから選定する場合、係留時の変形量と定常荷重の照査も満足する型式を選ぶ。"
            "選定する型式と、それに基づく結果が変わることがある。",
            "In pattern C, a fender selected from a catalogue must pass the moored checks too. "
            "The model selected, and the results that rest on it, may change.",
        ),
    ),
    Correction(
        "0.2.0",
        (),
        Text(
            "吸収エネルギーが反力 × 変形量を超える防舷材、高さ以上の設計変形量、5 以上の影響係数は受け付けない。",
            "A fender is refused if its energy exceeds reaction × deflection, "
            "its rated deflection reaches its height, or a factor is 5 or more.",
        ),
    ),
    Correction(
        "0.2.0",
        ("velocity.*", "berth.*"),
        Text(
            "表の平均・合計などの行や注記をデータに数えず、結合セル、「〃」、途中の見出し、"
            "記号付きの見出し（受衝板面積 A など）を正しく読む。該当する表を用いた結果だけが変わる。",
            "In a table, rows of means, totals and notes no longer count as data, and merged cells, ditto marks, "
            "a later header and a heading with a symbol are read. Only results from such a table change.",
        ),
        only_where=has_irregular_table,
    ),
    Correction(
        "0.2.0",
        (),
        Text(
            "同じ量を指しうる列が二つある表（反力と最大反力など）や、"
            "最初の見出しと対応しない見出しが途中にある表は受け付けない。",
            "A table is refused if two columns could each be meant (such as 反力 and 最大反力), "
            "or if a later header cannot be matched with the first.",
        ),
    ),
    Correction(
        "0.2.0",
        ("lashing.*.n_required",),
        Text(
            "固縛が二組の場合の必要本数は、それ以上のどの本数でもガイドラインの式と弾性分担の両方を満足する最小の本数とする。"
            "以前は最初に満足する本数としており、区画ごとの表を含めて過小となることがあった。",
            "With two groups of lashings, the number needed is the least from which every greater number passes, by "
            "the guideline and by the elastic share. It was the first that passed, which could be too few, "
            "in the zones' tables too.",
        ),
    ),
    Correction(
        "0.2.0",
        (),
        Text(
            "固縛の評価で回転中心を深さと喫水から求める場合、深さ以上の喫水は受け付けない。",
            "Where they give a ferry's centre of rotation, a draught that is not less than the depth is refused.",
        ),
    ),
    Correction(
        "0.2.0",
        ("velocity.*", "berth.*"),
        Text(
            "接岸速度の実測データに船首と船尾の列があれば大きい方を用い、ノット単位の船速は接岸速度の列に優先しない。",
            "Of bow and stern columns in velocity records the larger counts, "
            "and a ship's speed in knots gives way to a column of berthing velocity.",
        ),
    ),
    Correction(
        "0.2.0",
        (),
        Text(
            "接岸速度とみられる列が複数ある実測データは、columns で列を指定しなければ受け付けない。",
            "Records in which two columns could each be the berthing velocity are refused until `columns` names one.",
        ),
    ),
    Correction(
        "0.2.0",
        (),
        Text(
            "任意の計算式で、角度・百分率を二重に換算する式（theta * pi / 180、p / 100）、"
            "温度差を °C として代入する経験式、"
            "計算書で同じ記号になる二つの名前は受け付けない。"
            "1 を超える単位のない数と百分率の比較も、読み方で結果が変わる場合は受け付けない。",
            "In own equations these are refused: converting an angle or a percentage twice (`theta * pi / 180`, "
            "`p / 100`), a difference of temperature taken in °C, two names that print as one symbol, and a bare "
            "number above 1 compared with a percentage where the reading decides the outcome.",
        ),
    ),
    Correction(
        "0.2.0",
        ("custom.*",),
        Text(
            "任意の計算式で、長さと角度の積の単位を rad·m ではなく m とする（数値は単位に応じる）。"
            "これを長さで割って角度に戻す式には、unit に rad を指定する。",
            "In own equations a length times an angle is a length, and no longer in rad·m. "
            "A step that divides it by a length to get an angle back states its unit as `rad`.",
        ),
    ),
    Correction(
        "0.2.0",
        (),
        Text(
            "Windows の予約名（CON、NUL など）の版は発行できない。"
            "templates フォルダのファイルは、大文字・小文字を区別せずテンプレートとして扱う。",
            "A revision cannot be issued under a name that Windows reserves, such as CON or NUL. "
            "A file in the templates folder is a template in any letter case.",
        ),
    ),
)
