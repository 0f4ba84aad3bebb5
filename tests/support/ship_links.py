def taking(kind, target):
    link = f'{{ from = "{target}" }}'
    return {
        "custom": f'[custom.c]\ninputs = {{ x = {link} }}\nsteps = [{{ formula = "y = 2 * x", unit = "UNIT" }}]\n',
        "pile": '[pile.p]\nload = "500 kN"\nheight = "15 m"\nseabed_deflection = "50 mm"\n'
        f'seabed_slope = "0.01 rad"\nrigidity = "5e6 kN*m^2"\nberthing_energy = {link}\n',
    }[kind]
