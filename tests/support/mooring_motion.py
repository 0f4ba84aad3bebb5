SHORT = {"duration": "60 s", "run_in": "20 s", "records": 2}
WAVES = {"waves": {"height": "0.2 m", "period": "5 s", "forces": "w.csv"}}
FORCES = "period [s],sway [kN/m],sway phase [deg]\n2,500,0\n10,3000,20"
