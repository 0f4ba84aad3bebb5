"""The corrections made in version 0.3.0."""

from calcreport.common.text import Text
from calcreport.review.corrections.correction import Correction, has_in_project_file, has_irregular_table, has_value


def _of_a_berth(*groups: str) -> tuple[str, ...]:
    return tuple(f"berth.*.{key}" for keys in groups for key in keys.split())


# All that rests on the model of fender, or on the energy that it absorbs.
_OF_THE_FENDER = _of_a_berth(
    "fender selection models_rejected rejected_* runner_up_* catalogue_* H E_cat R_cat e_cat r_cat L_f b_f",
    "delta_r A_p fullness standard_* strain_rate compression_time C_v? mounting span_* L_n rows_covered",
    "L_contact E_contact E_s E_1 E_total R_s R_r r_r Y_1 f_* deflection P p_hull p_contact A_required F_shear",
    "F_10 F_25 R_2 R_3 R_sum h_c s_b V_E S_E p_exceed p_year y_* E_a E_per_deflection R_peak R_b delta_b F_both",
    "moored_* lower_* upper_* steady_load mooring.* energy reaction hull_pressure shear hull_clearance contact",
    "contact_pressure block_reaction setback risk D_B sagitta",
)
# The berth's checks of a moored ship's fender, and the values that they compare.
_WHEN_MOORED = "moored_deflection moored_setback y_m y_c y_both"
_FROM_TABLES = ("berth.*", "velocity.*", "mooring.*", "rubber_elements.*", "custom.*")

CORRECTIONS: tuple[Correction, ...] = (
    Correction(
        "0.3.0",
        _OF_THE_FENDER,
        Text(
            "受衝板のない防舷材に取付け高の入力がある場合、吸収エネルギーは船体が圧縮する長さで求める。"
            "縦付けは最小の接触高さ、横付けは受衝面の全高に接する場合に限り全長とし、型深さの入力がない船舶は未照査とする。"
            "吸収エネルギー、選定する型式と、それらに基づく結果が変わることがある。",
            "A fender with no panel, whose levels are given, absorbs energy only over the length that the hull "
            "compresses: the least height in contact if it is vertical, and nothing unless it is wholly covered if it "
            "is horizontal. A ship with no depth is not passed. The energy absorbed, the model selected and all that "
            "rests on them may change.",
        ),
        only_where=has_value("berth.*.mounting"),
    ),
    Correction(
        "0.3.0",
        # A check's id in a custom calculation is the user's own, so no narrower pattern covers it.
        (
            *("pile.*.energy", "pile.*.load", "rubber_elements.*.energy", "custom.*"),
            *(f"lashing.*.{key}" for key in ("tipping*", "sliding*", "points", "twistlock_*", "gap")),
            *_OF_THE_FENDER,
        ),
        Text(
            "from により簡易法の接岸エネルギーに基づく照査は、満足とせず未照査とする。"
            "その値による型式の選定も行わない。",
            "A check that rests through `from` on the simplified method's energy no longer passes, and is listed as "
            "not checked. No model is selected on that energy.",
        ),
        only_where=has_in_project_file(b"simplified"),
    ),
    Correction(
        "0.3.0",
        (),
        Text(
            "縦付けの防舷材の上端と下端の差がその長さと一致しない入力と、"
            "横付けの防舷材の長さが取付間隔を超える入力は受け付けない。",
            "Levels that contradict the length of an upright fender are refused. "
            "So is a horizontal fender that is longer than its spacing.",
        ),
    ),
    Correction(
        "0.3.0",
        (),
        Text(
            "カタログの長さの列と一致しない length、型式名が示す長さを超える length、"
            "1 m 当たりの規格値のカタログで読めない長さの列は受け付けない。",
            "A fender's `length` is refused if it contradicts the catalogue's column of lengths, or exceeds the length "
            "in the model's name. So is an unreadable column of lengths beside ratings per metre.",
        ),
    ),
    Correction(
        "0.3.0",
        (),
        Text(
            "カタログで横に並ぶ規格値は、見出しがゴム質、内圧または長さとみられる場合に限り型式として読む。"
            "試験条件などは受け付けない。",
            "Ratings side by side in a catalogue are refused unless their labels look like grades, pressures or "
            "lengths. Test conditions were taken for grades.",
        ),
    ),
    Correction(
        "0.3.0",
        _OF_THE_FENDER,  # since a selection may now take another model
        Text(
            "係留時の下限性能と座屈の限界値には、速度係数の表の最も遅い行の反力の係数を用いる。"
            "接岸速度での値を規格値とする防舷材では、限界値を過大に評価していた。選定する型式が変わることがある。",
            "The lower curve and the buckling limit of a moored ship take the factor on the reaction in the slowest "
            "row of the velocity table. They were too high for a fender rated at a berthing speed. "
            "The model selected may change.",
        ),
        only_where=has_value("berth.*.f_low"),
    ),
    Correction(
        "0.3.0",
        _of_a_berth(
            _WHEN_MOORED,
            "mooring.*_peak mooring.*_extreme mooring.*_max mooring.*_min mooring.*.strength mooring.*.reaction",
            "mooring.*.motion mooring.*.times mooring.*.sways mooring.*.tensions mooring.*.fender_deflections",
            "mooring.*.peaks_* mooring.*.pull mooring.P_post mooring.P_bollard mooring.delta_m mooring.T_req",
        ),
        Text(
            "規則波の動揺は複数の初期条件で計算し、最も厳しい値をとる。"
            "持続的な動揺が二つある場合に、小さい方を結果とすることがあった。",
            "The motion in regular waves is run from several starts, and the worst is taken. "
            "Of two lasting motions, the smaller could be reported.",
        ),
        only_where=has_in_project_file(b"regular"),
    ),
    Correction(
        "0.3.0",
        _of_a_berth(
            "mooring.*.wind_held mooring.*.winds_held",
            # The direction that is worked in full is the one that comes nearest to those limits.
            "mooring.*.phi_w mooring.*.theta_c mooring.*.gamma mooring.*.C_l mooring.*.D_w mooring.*.Re mooring.*.C_f",
            "mooring.*.D_x mooring.*.F_wind_? mooring.*.M_wind mooring.*.F_current_? mooring.*.M_current",
            "mooring.*.surge mooring.*.sway mooring.*.yaw mooring.*.lower.* mooring.*.upper.*",
        ),
        Text(
            "限界風速は、小型船用防舷材の後退量、面圧、せん断力、反力の合計の限界値も満足する値とする。"
            "動揺を計算するケースでは入力した風速を上限とし、照査を満足しなければ示さない。",
            "The wind held also respects the set-back of small fenders, and the limits on hull pressure, shear and "
            "summed reaction. In a simulated case it is at most the wind simulated, "
            "and there is none if the case fails.",
        ),
    ),
    Correction(
        "0.3.0",
        _of_a_berth("mooring.lines.*.pull"),
        Text(
            "平面位置の差が 1 m 以内の係留索の端は同じ係船柱とし、作用する力を合計する。",
            "Ends of lines within a metre of each other in plan are on one bollard, and their pulls are added.",
        ),
    ),
    Correction(
        "0.3.0",
        (),
        Text(
            "固縛マニュアルに、固縛装置の剛性、固縛点の強度、安全率、評価した質量、GM と喫水などの適用条件を示す。"
            "以前のマニュアルは、照査していない固縛装置や積付状態を許すことがあるため、作り直すこと。",
            "The securing manual states every condition of its numbers, such as the gear's stiffness, the points' "
            "strength, the safety factor, the mass evaluated, GM and draught. "
            "An earlier manual can allow gear or a loading that was not checked: build it again.",
        ),
        is_of_manual=True,
    ),
    Correction(
        "0.3.0",
        (),
        Text(
            "重心が回転中心より低い貨物の区画ごとの本数は、GM が評価した値より小さい場合にも足りる値とする。"
            "本数や積載禁止の区画が増えることがある。判定は変わらない。",
            "For a cargo below the centre of rotation, the numbers by zone also cover a ship with less GM than was "
            "evaluated. They can be greater, and more zones can be closed. The verdict is the same.",
        ),
        is_of_manual=True,
    ),
    Correction(
        "0.3.0",
        ("custom.*",),
        Text(
            "式の中の 3/4 in のようなインチの分数は、3 を 4 in で割った値ではなく 0.75 in として計算する。"
            "20 deg K は、角度と温度の積ではなく 20 K として読む。",
            "In a formula, a fraction of an inch such as `3/4 in` is 0.75 in, and no longer 3 divided by 4 in. "
            "`20 deg K` is 20 K, and no longer an angle times a temperature.",
        ),
        only_where=has_in_project_file(rb"\d\s*/\s*\d+\s*in|deg\s+K"),
    ),
    Correction(
        "0.3.0",
        (),
        Text(
            "式の中で、小数点とも引数の区切りとも読めるカンマ（max(k, 1,5)）、帯分数とも引き算とも読める 1-1/2 in、"
            "単位のべき乗とも記号とも読める 2 h2 は受け付けない。",
            "A formula is refused if a comma could be a decimal comma (`max(k, 1,5)`), a hyphen could be a minus sign "
            "(`1-1/2 in`), or a symbol could be a power of a unit (`2 h2`).",
        ),
    ),
    Correction(
        "0.3.0",
        (),
        Text(
            "rpm と、角度を含まない量（1 / T など）とを換算または比較する式、および角速度を 2π で割って rpm とする式は"
            "受け付けない。結果が 2π 倍ずれることがあった。",
            "A formula that mixes rpm with a rate or a period that has no angle, such as `1 / T`, or that divides an "
            "angular velocity by 2π to give rpm, is refused. Its result could be out by a factor of 2π.",
        ),
    ),
    Correction(
        "0.3.0",
        (),
        Text(
            "二通りに読める単位は受け付けない。独自の計算式の g、gal、Kn、K-ft、Nm3 と、"
            "フィートやインチと組み合わせたトン（ton/ft2 など）が該当する。",
            "A unit with two meanings is refused: `g`, `gal`, `Kn`, `K-ft` and `Nm3` in your own equations, "
            "and tons with feet or inches, such as `ton/ft2`, anywhere.",
        ),
    ),
    Correction(
        "0.3.0",
        (),
        Text(
            "年が 1900 年から 2200 年（気温の記録では 1870 年から 2200 年）の範囲にない日付と、"
            "「令和0年」のように元号の 0 年とした日付は受け付けない。",
            "A date is refused if its year is not from 1900 to 2200 (from 1870 in temperature records), "
            "or is the year 0 of a Japanese era.",
        ),
    ),
    Correction(
        "0.3.0",
        _FROM_TABLES,
        Text(
            "表の見出しにある倍率（×10⁻³、千t など）を数値に掛け、見出しの記号（h、tf など）や数値（50 kPa など）を"
            "単位やデータとみなさない。該当する表を用いた結果だけが変わる。",
            "A multiplier in a table's heading (×10⁻³, 千t) is applied, and a symbol (h, tf) or a number (50 kPa) in a "
            "header is no longer taken for a unit or for data. Only results from such a table change.",
        ),
        only_where=has_irregular_table,
    ),
    Correction(
        "0.3.0",
        _FROM_TABLES,
        Text(
            "表の書式を読む。取り消し線や斜線で消された行と値は除き、上付き文字は数字の続きとせず、"
            "表示形式で付けた単位や語句はセルの一部とする。該当する表を用いた結果だけが変わる。",
            "A table's formatting is read: rows and old values that are struck out are left out, a superscript is no "
            "longer one more digit, and a unit or words added by a number format are part of the cell. "
            "Only results from such a table change.",
        ),
        only_where=has_irregular_table,
    ),
    Correction(
        "0.3.0",
        (),
        Text(
            "表の読み取る列に、注記の記号や「≦」などが付いた数値、一つのセルに重ねた複数の数値、"
            "単独で消された値や見出し、見えない値、桁や符号を変える表示形式、"
            "条件を判定できない取り消しの条件付き書式がある場合は受け付けない。",
            "A table is refused if a column that is read has a number with a footnote mark or a qualifier such as ≦, "
            "two numbers in one cell, a lone value or heading that is struck out, a value that cannot be seen, a "
            "number format that changes a size or a sign, "
            "or a cancelling conditional format that cannot be worked out.",
        ),
    ),
    Correction(
        "0.3.0",
        (),
        Text(
            "意味を一つに決められない倍率（k×10³、k/1000、×9.8 など）が見出しにある表や、"
            "表題・注記にだけ倍率がある表は受け付けない。",
            "A table is refused if a heading's multiplier can be read in two ways (k×10³, k/1000, ×9.8), "
            "or if a multiplier stands only in a title or a note.",
        ),
    ),
)
