"""Calculations that take a ship's result by a link."""


def linked_calculation(kind, target):
    """Return the TOML of a custom calculation or a pile that takes the value `target`.

    The caller replaces UNIT in the custom calculation with the unit of its result.
    """
    link = f'{{ from = "{target}" }}'
    return {
        "custom": f'[custom.c]\ninputs = {{ x = {link} }}\nsteps = [{{ formula = "y = 2 * x", unit = "UNIT" }}]\n',
        "pile": '[pile.p]\nload = "500 kN"\nheight = "15 m"\nseabed_deflection = "50 mm"\n'
        f'seabed_slope = "0.01 rad"\nrigidity = "5e6 kN*m^2"\nberthing_energy = {link}\n',
    }[kind]
