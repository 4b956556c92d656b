coverage:
  - {clause: Paragraph 1, title: Side resistance resists seismic uplift, rules: [uplift, uplift.nominal_resistance]}
  - clause: Paragraph 2
    title: Side resistance of each layer, from its unit resistance and area
    rules: [pile_layer.resistance, pile_layer.area, layer.side_resistance]
  - clause: Paragraph 3
    title: Box perimeter, sockets and shafts, the cored hole, and neglect of the overburden
    rules: [pile.perimeter, pile.socket_perimeter, pile.minimum_socket_diameter, socket_diameter, pile_layer.neglected]
  - clause: Paragraph 4
    title: Resistance factor, and the nominal unit resistance
    rules: [uplift.resistance_factor, pile_layer.factored_resistance, layer.side_resistance]
  - clause: Paragraph 5
    title: Values for the plans; loss of all the scour and of liquefiable soil
    rules: [indot.plan_values, pile.unfactored_uplift, pile.factored_uplift, pile.minimum_tip_elevation,
            pile.tip_controlled_by, uplift.scour_loss, pile_layer.liquefied]
