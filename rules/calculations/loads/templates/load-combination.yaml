# Factored effects at each limit state. Give the effects in any one kind of unit: force, moment, stress, or per foot.
# `lrfd rules --calculation load-combination` lists every input.
title: Column axial force
profile: aashto-9
calculation: load-combination
inputs:
  structure: footing            # steel-member for a superstructure; some profiles factor geotechnical work differently
  # limit_states: [Strength I]  # left out: all that the profile requires for these loads, apart from fatigue
  loads:                        # unfactored, with their signs. A reversible load also acts with the opposite sign.
    - {type: DC, effect: 620 kip}
    - {type: DW, effect: 75 kip}
    - {type: LL, name: LL down, effect: 240 kip, group: truck}  # rows of one group act one at a time
    - {type: LL, name: LL up, effect: -35 kip, group: truck}
    - {type: WS, effect: 60 kip, reversible: true}
    - {type: TU, effect: 12 kip, reversible: true}
  combination:                  # leave these out for the factored effects alone
    resistance: 3200 kip        # nominal; add negative_resistance if the effect can reverse
    resistance_factor: 0.45
    factor_of_safety: 3         # optional: the allowable stress check, for comparison
