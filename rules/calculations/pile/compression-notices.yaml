# What a case in compression may get wrong, or leave outside the methods.
where:
  Z: pile.length
  Q: load.compression
  L: pile_layer.length
  A: pile.steel_area
  q_p: layer.tip_resistance

rules:
  compression.side_unknown:
    title: A layer whose side resistance is not known
    when: pile_layer.side_lacking and not (pile_tip.refused_by_rock and not pile.in_tension and not downdrag.present)
    cases:
      - when: layer.material == "rock" and pile.rock_socket
        notice:
          kind: caution
          text: >-
            The rock from {pile_layer.top} to {pile_layer.bottom} down needs its compressive_strength and
            rock_condition. Rock that caves needs an rqd of 20% or more, and the 4th and 5th editions need a
            modulus_ratio of 0.05 or more. Otherwise give its side_resistance.
      - when: layer.material == "clay" and (pile.drilled or pile_layer.method == "alpha")
        notice:
          kind: caution
          text: >-
            The clay from {pile_layer.top} to {pile_layer.bottom} down needs an undrained_strength within the α method,
            which ends at 4 ksf for a pile and 5.3 ksf for a shaft. Otherwise give its side_resistance.
      - when: layer.material == "sand" and (pile.drilled or pile_layer.method == "SPT")
        notice:
          kind: caution
          text: The sand from {pile_layer.top} to {pile_layer.bottom} down needs its field_blows, or else its side_resistance.
      - when: layer.material == "sand" and pile_layer.method == "nordlund"
        notice:
          kind: caution
          text: >-
            The sand from {pile_layer.top} to {pile_layer.bottom} down is outside Nordlund's charts. They need a
            friction_angle of 25° to 40° (36° in gravel), and an H-pile of 14.4 to 72 in² or a closed pipe or concrete
            pile of 0.3 to 1.9 ft². Use the SPT method, or give the layer's side_resistance.
      - notice:
          kind: caution
          text: >-
            No method here gives the side resistance of the {layer.material} from {pile_layer.top} to
            {pile_layer.bottom} down. Give its side_resistance.
    cite: mechanics

  compression.tip_unknown:
    title: A tip whose resistance is not known
    when: >-
      limit_state.group != "service" and pile_layer.under_tip and not pile_layer.tip_known and not pile_tip.refused_by_rock
      and not (pile.rock_socket and layer.material == "rock" and not pile.socket_side_and_tip and pile.resists)
    notice:
      kind: caution
      text: >-
        No tip resistance is counted, since no method here gives it for the {layer.material} from {pile_layer.top} to
        {pile_layer.bottom} down. Give that layer's tip_resistance, even if it is 0 ksf.
    cite: mechanics

  compression.layers_end_at_tip:
    title: Layers that stop short under the tip
    when: pile_tip.layers_end
    notice:
      kind: incomplete
      about: pile.tip_elevation
      text: The tip bears on the {pile_tip.zone} of ground below it, and the layers end sooner. List them further down.
    cite: mechanics

  compression.over_liquefied:
    title: A tip above soil that liquefies
    when: pile_tip.over_liquefied
    notice:
      kind: incomplete
      about: layer.liquefiable
      text: A layer below the tip liquefies, so the pile may sink with the ground above it. Carry the pile through it.
    cite: mechanics

  compression.not_on_rock:
    title: Hard rock that the pile does not stand on
    when: pile.on_hard_rock and not pile_tip.refused_by_rock
    notice:
      kind: incomplete
      about: pile.on_hard_rock
      text: >-
        Hard rock counts only for a driven steel pile whose tip is at the rock, with rock under it. The ground's own
        resistance was used.
    cite: mechanics

  compression.soil_under_rock:
    title: Rock that may be a ledge or a boulder
    when: pile_tip.on_ledge
    notice:
      kind: incomplete
      text: Soil lies close below the tip, so the pile or shaft may punch through the rock. That is not checked here.
    cite: mechanics

  compression.shallow_tip:
    title: A tip that is too shallow for the methods
    when: limit_state.group != "service" and pile_tip.shallow
    notice:
      kind: incomplete
      about: pile.tip_elevation
      text: >-
        At {limit_state} the tip is only {pile_tip.embedment} into the ground. The methods are for at least three widths,
        and 10 ft for a driven pile.
    cite: mechanics

  compression.doubtful_plug:
    title: An open pipe that is unlikely to plug
    when: pile_tip.may_not_plug
    notice:
      kind: incomplete
      about: pile.plugged
      text: An open pipe that is over 36 in across, or under 20 diameters deep, may not plug. Its whole tip was counted.
    cite: mechanics

  compression.relaxation_unused:
    title: Relaxation with no driving resistance
    when: given(pile.relaxation) and pile.relaxation > 0 and not pile.verified
    notice:
      kind: incomplete
      about: pile.relaxation
      text: Relaxation is added to the driving resistance, and without pile.verification there is none. It was not counted.
    cite: mechanics

  compression.steel_inputs_unused:
    title: Inputs for the steel that were not used
    when: (given(pile.effective_length) or given(pile.yield_strength)) and not pile_steel.wanted
    notice:
      kind: caution
      text: The pile's own strength and buckling are checked only for a steel pile that has a yield strength.
    cite: mechanics

  compression.higher_water:
    title: Water in the boring above the level for design
    where: {z_w: boring.water_depth}
    when: >-
      given(z_w) and given(pile.water_elevation) and z_w < boring.depth
      and pile.top_elevation + boring.start_depth - z_w > pile.water_elevation + 0.1 ft
    notice:
      kind: incomplete
      about: pile.water_elevation
      text: The boring found water {boring.water_depth} down, which is above the highest water that the case gives.
    cite: mechanics

  compression.verification_unused:
    title: Field verification of a pile that is not driven
    when: pile.verification != "none" and not pile.verified
    notice:
      kind: caution
      text: >-
        The factors for field verification are for driven piles, and were not used. For values from a load test on a
        shaft, give pile.method: load-test.
    cite: mechanics

  compression.not_verified:
    title: A driven pile with no field verification
    when: not pile.drilled and not pile.rock_socket and not pile.verified
    notice: No driving resistance is given for the plans, since the case names no pile.verification.
    cite: mechanics

  compression.lone_shaft:
    title: A shaft that may carry its pier alone
    when: pile.drilled and not given(pile.nonredundant) and not given(pile_group.piles)
    notice:
      kind: incomplete
      about: pile.nonredundant
      text: A shaft that carries a pier alone takes lower resistance factors. Set pile.nonredundant either way.
    cite: mechanics

  compression.drag_without_zone:
    title: Downdrag with no depth
    when: any(load.is_drag, loads) and not given(pile.downdrag_elevation) and not any(layer.liquefiable, layers)
    notice:
      kind: incomplete
      about: pile.downdrag_elevation
      text: >-
        The loads include drag, and the soil that drags the pile is still counted as holding it up. Give
        pile.downdrag_elevation.
    cite: mechanics

  compression.drag_above_pile:
    title: Downdrag that ends above the pile
    when: given(pile.downdrag_elevation) and pile.downdrag_elevation >= min(pile.top_elevation, pile.bed_elevation)
    notice:
      kind: incomplete
      about: pile.downdrag_elevation
      text: The ground settles only above {pile.downdrag_elevation}, which drags none of the pile. Give an elevation, not a depth.
    cite: mechanics

  pile_layer.compressible:
    title: The layer is soft clay beside the pile
    type: boolean
    quiet: true
    where: {S_u: layer.undrained_strength, q_s: layer.side_resistance}
    formula: >-
      layer.material == "clay" and pile_layer.top < Z and pile_layer.bottom > max(pile_layer.top, pile.bed_depth)
      and (given(S_u) and S_u < 1 ksf or not given(S_u) and given(q_s) and 0 < q_s < 0.5 ksf)
    cite: {assumption: "Clay under 1 ksf, or with a side resistance under 0.5 ksf, is taken to settle under a fill."}

  pile_layer.soft_balance:
    title: Length of soft clay beside the pile that holds it up, less the length that drags it
    unit: ft
    quiet: true
    where: {z_t: pile_layer.top, z_b: pile_layer.bottom, z_0: pile.bed_depth, El_top: pile.top_elevation, El_d: pile.downdrag_elevation}
    cases:
      - {when: not pile_layer.compressible, value: 0 ft}
      - formula: max(z_t, z_0) + min(z_b, Z) - 2 * min(max(El_top - El_d, z_t, z_0), z_b, Z)
    cite: mechanics

  downdrag.enters_liquefiable:
    title: The drag reaches into a liquefiable layer
    type: boolean
    quiet: true
    formula: any(layer.liquefiable and pile.top_elevation - pile_layer.top > pile.downdrag_elevation + 0.5 ft, layers)
    cite: mechanics

  compression.drag_above_soft_clay:
    title: Downdrag that ends above most of the clay that settles
    when: >-
      given(pile.downdrag_elevation) and pile.downdrag_elevation < min(pile.top_elevation, pile.bed_elevation)
      and sum(pile_layer.soft_balance, layers) > 0.01 ft and not downdrag.enters_liquefiable
    notice:
      kind: incomplete
      about: pile.downdrag_elevation
      text: >-
        The drag ends at {pile.downdrag_elevation}, and most of the soft clay lies below that. If it is the clay that settles, it
        drags the pile too. Give the elevation down to which the clay settles.
    cite: {assumption: "Drag is doubted where it takes in less than half of the soft clay beside the pile."}

  compression.tip_sinks:
    title: A tip in the ground that settles
    when: pile_tip.sinks
    notice:
      kind: incomplete
      about: pile.downdrag_elevation
      text: The ground settles down to {pile.downdrag_elevation}, and the pile will sink with it. Carry the tip below that.
    cite: mechanics

  compression.drag_left_to_settlement:
    title: Drag that only the steel is checked for
    when: downdrag.present and not downdrag.loads_ground
    notice:
      kind: caution
      text: >-
        This edition puts no drag on the ground's resistance. Settlement may then need a lower tip than the one given
        here, and it is not checked.
    cite: mechanics

  compression.very_soft_clay:
    title: Clay that may neither brace the pile nor stay in place
    where: {S_u: layer.undrained_strength}
    when: >-
      not (given(pile.downdrag_elevation) and (given(pile.effective_length) or not pile_steel.wanted))
      and any(L > 0 and layer.material == "clay" and given(S_u) and S_u < 0.25 ksf, layers)
    notice:
      kind: caution
      text: >-
        The pile passes through clay under 0.25 ksf, which may settle and may not brace it. If so, give
        pile.downdrag_elevation, and for steel pile.effective_length.
    cite: {assumption: "Clay under 0.25 ksf is taken to be very soft."}

  pile.concrete_share:
    title: Share of the usual stress that weak concrete carries
    quiet: true
    cases:
      - {when: given(pile.concrete_strength), formula: "min(pile.concrete_strength / (4 ksi), 1)"}
      - {value: 1}
    cite: {assumption: "Concrete under 4 ksi carries less in proportion."}

  compression.concrete_overloaded:
    title: More load than the concrete may carry
    where: {P_u: pile_steel.load, A_c: pile_tip.area, k: pile.concrete_share}
    when: >-
      not pile.steel and (limit_state.group == "strength" and P_u > 2.5 ksi * k * A_c
      or limit_state.group == "extreme" and P_u > 3.3 ksi * k * A_c)
    notice:
      kind: incomplete
      text: >-
        At {limit_state} the load and any drag are over 2.5 ksi on the pile's least section (3.3 ksi at an extreme event, and
        less for concrete under 4 ksi), so its concrete may govern. That is not checked here.
    cite: {assumption: "A concrete pile or shaft needs its own structural check before it passes at over 2.5 ksi, or 3.3 ksi at an extreme event."}

  compression.drag_lifts:
    title: Drag that acts upward
    when: any(load.drag < 0, loads)
    notice: {kind: incomplete, text: "A drag load is negative, and was not counted. Downward is positive."}
    cite: mechanics

  compression.local_scour_too_deep:
    title: Local scour that is more than the total
    when: given(scour.local_depth) and scour.local_depth > scour.depth
    notice:
      kind: incomplete
      about: scour.local_depth
      text: The local scour, {scour.local_depth}, is more than the design flood's total of {scour.depth}, which must include it.
    cite: mechanics

  compression.water_far_below:
    title: Water that may be given as a depth
    when: given(pile.water_elevation) and pile.water_elevation < pile.top_elevation - max(pile.layers_depth, 100 ft) - 50 ft
    notice:
      kind: incomplete
      about: pile.water_elevation
      text: The water, at {pile.water_elevation}, is far below the layers. Give its elevation, not its depth.
    cite: mechanics

  compression.lighter_than_water:
    title: A submerged layer that may be given its buoyant weight
    when: >-
      given(layer.unit_weight) and layer.unit_weight < water.unit_weight and pile_layer.bottom > pile.bed_depth
      and (pile.scours or given(pile.water_elevation) and pile.top_elevation - pile_layer.bottom < pile.water_elevation)
    notice:
      kind: refuse
      about: layer.unit_weight
      text: "it is less than that of water; give the total unit weight, since the buoyancy is deducted"
    cite: mechanics

  compression.tip_too_strong:
    title: A tip resistance that soil does not have
    when: >-
      given(q_p) and (layer.material == "clay" and q_p > 150 ksf
      or layer.material != "rock" and (q_p > 800 ksf or pile.drilled and q_p > 200 ksf))
    notice:
      kind: incomplete
      about: layer.tip_resistance
      text: >-
        A tip resistance of {layer.tip_resistance} is far more than this soil gives. Check its unit, and the layer's
        material.
    cite: {assumption: "A tip resistance is doubted above 150 ksf in clay, and in other soil above 200 ksf for a shaft or 800 ksf for a pile."}

  compression.area_against_section:
    title: A steel area that does not fit its section
    when: >-
      given(A) and pile.shape == "h-pile" and (A > 0.35 * pile.gross_area or given(pile.flange_thickness)
      and A > 1.15 * pile.flange_thickness * (2 * pile.flange_width + pile.section_depth))
      or given(A) and pile.shape == "pipe" and given(pile.wall_thickness) and A > 1.05 * pile.wall_area
    notice:
      kind: incomplete
      about: pile.steel_area
      text: The steel area, {pile.steel_area}, is more than the section's own plates hold. Check it, and its unit.
    cite: mechanics

  compression.wall_too_thick:
    title: A wall that fills its pipe
    when: given(pile.wall_thickness) and given(pile.diameter) and 2 * pile.wall_thickness >= pile.diameter
    notice: {kind: refuse, about: pile.wall_thickness, text: it must be less than half the diameter}
    cite: mechanics

  compression.effective_length_short:
    title: An effective length that is short for the free length
    when: pile_steel.wanted and given(pile.effective_length) and pile.effective_length < 0.65 * pile_steel.free_length
    notice:
      kind: incomplete
      about: pile.effective_length
      text: >-
        At {limit_state} the ground leaves {pile_steel.free_length} of the pile unbraced, which is too much for an
        effective length of {pile.effective_length}.
    cite: {assumption: "An effective length is doubted under 0.65 of the free length."}

  compression.dead_load_lifts:
    title: Dead load that lifts the pile
    when: sum(load.dead_compression, loads) < 0
    notice:
      kind: incomplete
      text: The dead load lifts the foundation. Downward is positive here, so a weight is positive.
    cite: mechanics

  load.dead_compression:
    title: Compression of the load, if it is a dead load
    symbol: Q_D
    unit: kip
    quiet: true
    cases:
      - {when: 'load.type in ["DC", "DW", "EV"]', formula: Q}
      - {value: 0 kip}
    cite: mechanics

  compression.sway_one_way:
    title: A lateral load that only lifts the pile
    when: >-
      any(load.type == "EQ" and Q < 0, loads) and not any(load.type == "EQ" and (Q > 0 or load.reversible), loads)
      or any(load.type in ["IC", "CT", "CV"] and Q < 0, loads)
      and not any(load.type in ["IC", "CT", "CV"] and (Q > 0 or load.reversible), loads)
      or any(load.type == "WS" and Q < 0, loads) and not any(load.type == "WS" and (Q > 0 or load.reversible), loads)
    notice:
      kind: incomplete
      about: load.reversible
      text: >-
        An earthquake, wind, ice or collision load only lifts the pile, though it may press this pile or another down.
        Downward is positive. Give that load reversible: true, or add the row that presses.
    cite: mechanics

  compression.earthquake_one_way:
    title: An earthquake that acts one way
    when: any(load.type == "EQ", loads) and sum(load.earthquake_ways, loads) < 2
    notice:
      kind: incomplete
      about: load.reversible
      text: "The earthquake acts in one direction only. Give it reversible: true, or add a row for the other direction."
    cite: mechanics

  load.earthquake_ways:
    title: Directions in which the row acts, if it is an earthquake
    quiet: true
    cases:
      - {when: load.type != "EQ", value: 0}
      - {when: load.reversible, value: 2}
      - {value: 1}
    cite: mechanics
