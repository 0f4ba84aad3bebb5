"""The documents that the calculations follow."""

from calcreport.common.sources import Document
from calcreport.common.text import Text

# Each is also a note on the source, so that the engineer's response to the note replaces it in the citation.
PIANC_NOT_COMPARED = Text(
    "PIANC 2002 の式は他の資料に引用されたものを参照しており、指針の原文とは照合していない。",
    "The formulas of PIANC 2002 were read as quoted by others, and not checked against the printed guideline.",
)
KDS_NOT_COMPARED = Text(
    "KDS 64 10 10 は本文を文字データにした写しで参照しており、刊行物とは照合していない。",
    "KDS 64 10 10 was read from a text copy, and not checked against the printed edition.",
)

PORT_STANDARD = Document(
    "port_standard",
    Text("基準", "Standard"),
    Text(
        "港湾の施設の技術上の基準・同解説（日本港湾協会）。［施］は施設編、［作］は作用及び材料強度条件編、"
        "基準告示は同書に収録の告示を指す。特記のない節・式の番号は［施］第5章による。",
        "Technical Standards and Commentaries for Port and Harbour Facilities in Japan (Ports and Harbours "
        "Association of Japan). “Facilities” and “Actions” are two of its parts, and the Public Notice is the "
        "ministry's, as printed in it. Clauses and equations are those of Facilities, chapter 5, unless noted.",
    ),
)
NILIM_864 = Document(
    "nilim_864",
    Text("国総研資料 第864号", "NILIM 864"),
    Text(
        "村上和康・竹信正寛・宮田正史・米山治男：船舶の接岸速度の特性に関する基礎的分析、"
        "国土技術政策総合研究所資料 第864号、2015。",
        "Murakami, Takenobu, Miyata and Yoneyama: A Fundamental Analysis on the Characteristics of Berthing "
        "Velocity of Ships for Design of Port Facilities, Technical Note of NILIM No. 864, 2015.",
    ),
)
PIANC_2002 = Document(
    "pianc_2002",
    Text("PIANC 2002", "PIANC 2002"),
    Text(
        "国際航路協会（PIANC）WG33：Guidelines for the Design of Fender Systems、2002。",
        "PIANC Working Group 33: Guidelines for the Design of Fender Systems, 2002.",
    )
    + PIANC_NOT_COMPARED,
)
PIANC_WG145 = Document(
    "pianc_wg145",
    Text("PIANC WG145", "PIANC WG145"),
    Text(
        "国際航路協会 WG145 における設計接岸速度の議論。国総研資料 第864号の記述による。",
        "PIANC Working Group 145's discussion of design velocities, as NILIM 864 reports it.",
    ),
)
KDS_64 = Document(
    "kds_64",
    Text("KDS 64 10 10", "KDS 64 10 10"),
    Text(
        "韓国の港湾及び漁港設計基準（設計条件）。",
        "Korean Design Standard for ports and fishing harbours (design conditions).",
    )
    + KDS_NOT_COMPARED,
)
SIMPLIFIED_NOTE = Document(
    "simplified",
    Text("簡易法", "Simplified"),
    Text(
        "「防舷材」（中国語の技術解説）2. 防舷材設計。",
        "“Fenders”, a design note in Chinese, section 2 (fender design).",
    ),
)
HARUTA_1955 = Document(
    "haruta_1955",
    Text("春田(1955)", "Haruta 1955"),
    Text(
        "春田忠雄：横島港におけるゴム防舷材について、土木学会、1955年11月。",
        "Haruta: On the Rubber Fender in Yokoshima Harbor, Japan Society of Civil Engineers, November 1955.",
    ),
)
BLENDERMANN_1994 = Document(
    "blendermann_1994",
    Text("Blendermann(1994)", "Blendermann 1994"),
    Text(
        "Blendermann：Parameter Identification of Wind Loads on Ships、1994。他の資料に引用された式と係数を参照した。",
        "Blendermann: Parameter Identification of Wind Loads on Ships, 1994, as quoted by others.",
    ),
)
UFC_MOORINGS = Document(
    "ufc_4_159_03",
    Text("UFC 4-159-03", "UFC 4-159-03"),
    Text(
        "米国国防総省：Unified Facilities Criteria 4-159-03, Moorings、第4章。他の資料に引用された式を参照した。",
        "US Department of Defense: Unified Facilities Criteria 4-159-03, Moorings, chapter 4, as quoted by others.",
    ),
)
DAVENPORT_1961 = Document(
    "davenport_1961",
    Text("Davenport(1961)", "Davenport 1961"),
    Text(
        "Davenport：The Spectrum of Horizontal Gustiness near the Ground in High Winds、1961。"
        "他の資料に引用された式を参照した。",
        "Davenport: The Spectrum of Horizontal Gustiness near the Ground in High Winds, 1961, as quoted by others.",
    ),
)
BRETSCHNEIDER_MITSUYASU = Document(
    "bretschneider_mitsuyasu",
    Text("ブレットシュナイダー・光易型", "Bretschneider-Mitsuyasu"),
    Text(
        "有義波高と有義波周期で表した波の周波数スペクトル。他の資料に引用された式を参照した。",
        "The frequency spectrum of waves in terms of their significant height and period, as quoted by others.",
    ),
)
LASHING_GUIDELINE = Document(
    "lashing_guideline",
    Text("ガイドライン", "Guideline"),
    Text(
        "国土交通省：外洋を航行するフェリー・RORO船の貨物固縛方法について（ガイドライン）、2011。"
        "式番号は別添「フェリー等における貨物固縛の強度評価の方法について」による。",
        "Ministry of Land, Infrastructure, Transport and Tourism: Guideline on Cargo Lashing for Ocean-going "
        "Ferries and RORO Ships (in Japanese), 2011. Equations are those of its annex on strength evaluation.",
    ),
)
