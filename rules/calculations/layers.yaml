lists:
  layers:
    title: Soil layers
    item: layer
    help: From the top down.

rules:
  layer.thickness:
    title: Thickness of the layer
    symbol: H
    unit: ft
    range: "> 0"
    input: required

  layer.unit_weight:
    title: Total unit weight of the layer
    symbol: γ
    unit: pcf
    range: 0 pcf < x <= 250 pcf
    input: required
