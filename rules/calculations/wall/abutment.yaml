# What an abutment has on top of its stem: a bridge seat, a backwall flush with the stem's back, and an approach slab.
where:
  H_bw: backwall.height
  t_bw: backwall.thickness
  L_a: approach_slab.length

groups:
  abutment:
    inputs: [backwall.height, backwall.thickness, seat.bearing_offset, approach_slab.length, approach_slab.thickness,
             approach_slab.surfacing, approach_slab.live_load, approach_slab.surcharge_share]
    notices: [backwall.too_thick, seat.bearing_off_seat, abutment.parts_on_wall, approach_slab.traffic_lost,
              approach_slab.too_short, abutment.no_bridge_live_load]

rules:
  backwall.height:
    title: Height of the backwall, above the bridge seat
    symbol: H_bw
    unit: ft
    range: "> 0"
    usual: 1 ft <= x <= 14 ft
    plausible: 0.5 ft <= x <= 30 ft
    help: Only an abutment with a backwall needs it. The stem's height is then that up to the seat.
    input: required

  backwall.thickness:
    title: Thickness of the backwall
    symbol: t_bw
    unit: ft
    range: "> 0"
    usual: 8 in <= x <= 3 ft
    plausible: 4 in <= x <= 6 ft
    input: required

  seat.bearing_offset:
    title: Distance from the front of the bridge seat to the bearings
    symbol: a_s
    unit: ft
    range: ">= 0"
    usual: 6 in <= x <= 5 ft
    help: The case's loads act there, unless their rows place them. Left out, they act at the middle of the seat.
    input: optional

  approach_slab.length:
    title: Span of the approach slab
    symbol: L_a
    unit: ft
    range: "> 0"
    usual: 8 ft <= x <= 40 ft
    plausible: 3 ft <= x <= 80 ft
    help: Only an abutment that carries an approach slab needs it.
    input: required

  approach_slab.thickness:
    title: Thickness of the approach slab
    symbol: t_a
    unit: ft
    range: "> 0"
    usual: 8 in <= x <= 2 ft
    plausible: 4 in <= x <= 3 ft
    input: required

  approach_slab.surfacing:
    title: Weight of the surfacing on the approach slab
    symbol: w_a
    unit: psf
    range: ">= 0"
    usual: <= 100 psf
    plausible: <= 400 psf
    input: optional

  approach_slab.live_load:
    title: Live load that the approach slab puts on the abutment
    symbol: R_LL
    unit: klf
    range: ">= 0"
    usual: <= 10 klf
    plausible: <= 30 klf
    help: For each foot of the abutment, unfactored.
    input: optional

  approach_slab.surcharge_share:
    title: Share of the live load surcharge that still reaches the fill
    symbol: k_a,LS
    range: 0 <= x <= 1
    help: The owner's figure for a slab that spans clear of the fill. Left out, the whole surcharge acts.
    input: optional

  backwall.present:
    title: The wall has a backwall
    type: boolean
    quiet: true
    formula: given(H_bw) or given(t_bw)
    cite: mechanics

  backwall.weight:
    title: Weight of the backwall
    symbol: W_bw
    unit: klf
    formula: wall.unit_weight * H_bw * t_bw
    cite: mechanics

  stem.back_from_toe:
    title: Distance from the toe to the back of the stem's top
    symbol: x_back
    unit: ft
    formula: footing.toe + stem.front_batter + stem.top
    cite: mechanics

  backwall.from_toe:
    title: Distance of the backwall's centroid from the toe
    symbol: x_bw
    unit: ft
    formula: stem.back_from_toe - t_bw / 2
    cite: mechanics

  seat.width:
    title: Width of the bridge seat
    symbol: b_seat
    unit: ft
    cases:
      - {when: backwall.present, formula: stem.top - t_bw}
      - {formula: stem.top}
    cite: mechanics

  approach_slab.present:
    title: The wall carries an approach slab
    type: boolean
    quiet: true
    formula: >-
      given(L_a) or given(approach_slab.thickness) or given(approach_slab.surfacing) or given(approach_slab.live_load)
      or given(approach_slab.surcharge_share)
    cite: mechanics

  approach_slab.reaction:
    title: Weight of the approach slab on the abutment
    symbol: R_a
    unit: klf
    formula: wall.unit_weight * approach_slab.thickness * L_a / 2
    cite:
      assumption: >-
        Half of an approach slab bears on the back of the abutment's top. The slab may rest on the fill instead, so that weight
        does not help against sliding or tipping.

  abutment.parts_on_wall:
    title: An abutment's parts on a plain wall
    when: structure != "abutment" and (approach_slab.present or given(seat.bearing_offset))
    notice:
      kind: incomplete
      about: structure
      text: >-
        This wall has bearings or an approach slab, but takes the surcharge and resistance factors of a plain wall. If it
        supports a bridge, give structure: abutment.
    cite: mechanics

  abutment.no_bridge_live_load:
    title: An abutment whose bridge has no live load
    when: >-
      structure == "abutment" and not stage.unfinished
      and not any(load.from_case and (load.factored or load.type in ["LL", "PL"]), loads)
    notice:
      kind: incomplete
      about: structure
      text: The abutment carries no live load from its bridge. Give the bridge's reactions under loads, with a row of type LL or PL.
    cite: mechanics

  backwall.too_thick:
    title: A backwall that overhangs the stem
    when: backwall.present and t_bw > stem.top
    notice: {kind: refuse, about: backwall.thickness, text: "it is more than the stem's thickness at its top, {stem.top}"}
    cite: mechanics

  seat.bearing_off_seat:
    title: Bearings that are not on the seat
    when: given(seat.bearing_offset) and seat.bearing_offset > seat.width
    notice: {kind: refuse, about: seat.bearing_offset, text: "it is more than the width of the bridge seat, {seat.width}"}
    cite: mechanics

  approach_slab.traffic_lost:
    title: Traffic that neither the fill nor the slab carries
    when: >-
      given(approach_slab.surcharge_share) and approach_slab.surcharge_share < 1
      and not (given(approach_slab.live_load) and approach_slab.live_load > 0)
    notice:
      kind: incomplete
      about: approach_slab.live_load
      text: The approach slab takes traffic off the fill, so it puts that traffic on the abutment. Give approach_slab.live_load.
    cite: mechanics

  approach_slab.too_short:
    title: A slab too short to keep the traffic off the fill
    when: >-
      given(approach_slab.surcharge_share) and approach_slab.surcharge_share < 1 and not stage.unfinished
      and L_a < max(wall.fill_run, wall.pressure_height / 2)
    notice:
      kind: incomplete
      about: approach_slab.surcharge_share
      text: >-
        The approach slab is only {approach_slab.length} long, so its far end and the traffic beyond it stand on the fill
        that loads the abutment. The surcharge should not be lessened.
    cite: {assumption: "An approach slab lessens the surcharge only if it spans both the heel and half the abutment's height."}
