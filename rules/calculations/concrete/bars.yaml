# Each set of bars. A case writes "#6 @ 9 in", which gives the two inputs beneath it.
rules:
  stem.bars:
    title: Vertical bars in the back of the stem
    type: text
    notation: bars
    help: 'A US size and a spacing, such as "#6 @ 9 in". On the side of the fill, at the base, and hooked into the footing.'
    input: optional
  stem.bars.size:
    {title: "Size of the vertical bars in the back of the stem", type: integer,
     range: &sizes 3 <= x <= 57, sized_by: concrete.steel_weight, input: required}
  stem.bars.spacing:
    {symbol: s, title: "Spacing of the vertical bars in the back of the stem", unit: in, range: "> 0",
     plausible: &spacings 2 in <= x <= 48 in, sized_by: concrete.steel_weight, input: required}

  stem.front_bars:
    title: Vertical bars in the front of the stem
    type: text
    notation: bars
    help: 'A US size and a spacing, such as "#6 @ 9 in".'
    input: optional
  stem.front_bars.size:
    {title: "Size of the vertical bars in the front of the stem", type: integer,
     range: *sizes, sized_by: concrete.steel_weight, input: required}
  stem.front_bars.spacing:
    {symbol: s, title: "Spacing of the vertical bars in the front of the stem", unit: in, range: "> 0",
     plausible: *spacings, sized_by: concrete.steel_weight, input: required}

  stem.horizontal_bars:
    title: Horizontal bars in each face of the stem
    type: text
    notation: bars
    help: 'A US size and a spacing, such as "#6 @ 9 in". They lie inside the vertical bars.'
    input: optional
  stem.horizontal_bars.size:
    {title: "Size of the horizontal bars in each face of the stem", type: integer,
     range: *sizes, sized_by: concrete.steel_weight, input: required}
  stem.horizontal_bars.spacing:
    {symbol: s, title: "Spacing of the horizontal bars in each face of the stem", unit: in, range: "> 0",
     plausible: *spacings, sized_by: concrete.steel_weight, input: required}

  heel.bars:
    title: Bars in the top of the heel
    type: text
    notation: bars
    help: 'A US size and a spacing, such as "#6 @ 9 in".'
    input: optional
  heel.bars.size:
    {title: "Size of the bars in the top of the heel", type: integer,
     range: *sizes, sized_by: concrete.steel_weight, input: required}
  heel.bars.spacing:
    {symbol: s, title: "Spacing of the bars in the top of the heel", unit: in, range: "> 0",
     plausible: *spacings, sized_by: concrete.steel_weight, input: required}

  heel.bottom_bars:
    title: Bars in the bottom of the heel
    type: text
    notation: bars
    help: 'A US size and a spacing, such as "#6 @ 9 in". Needed only if the ground can bend the heel upward.'
    input: optional
  heel.bottom_bars.size:
    {title: "Size of the bars in the bottom of the heel", type: integer,
     range: *sizes, sized_by: concrete.steel_weight, input: required}
  heel.bottom_bars.spacing:
    {symbol: s, title: "Spacing of the bars in the bottom of the heel", unit: in, range: "> 0",
     plausible: *spacings, sized_by: concrete.steel_weight, input: required}

  toe.bars:
    title: Bars in the bottom of the toe
    type: text
    notation: bars
    help: 'A US size and a spacing, such as "#6 @ 9 in".'
    input: optional
  toe.bars.size:
    {title: "Size of the bars in the bottom of the toe", type: integer,
     range: *sizes, sized_by: concrete.steel_weight, input: required}
  toe.bars.spacing:
    {symbol: s, title: "Spacing of the bars in the bottom of the toe", unit: in, range: "> 0",
     plausible: *spacings, sized_by: concrete.steel_weight, input: required}

  toe.top_bars:
    title: Bars in the top of the toe
    type: text
    notation: bars
    help: 'A US size and a spacing, such as "#6 @ 9 in". Needed only if the toe can lift and hang from the stem.'
    input: optional
  toe.top_bars.size:
    {title: "Size of the bars in the top of the toe", type: integer,
     range: *sizes, sized_by: concrete.steel_weight, input: required}
  toe.top_bars.spacing:
    {symbol: s, title: "Spacing of the bars in the top of the toe", unit: in, range: "> 0",
     plausible: *spacings, sized_by: concrete.steel_weight, input: required}

  footing.lengthwise_bars:
    title: Bars along the wall, in the top and the bottom of the footing
    type: text
    notation: bars
    help: 'A US size and a spacing, such as "#6 @ 9 in".'
    input: optional
  footing.lengthwise_bars.size:
    {title: "Size of the bars along the wall, in the top and the bottom of the footing", type: integer,
     range: *sizes, sized_by: concrete.steel_weight, input: required}
  footing.lengthwise_bars.spacing:
    {symbol: s, title: "Spacing of the bars along the wall, in the top and the bottom of the footing", unit: in, range: "> 0",
     plausible: *spacings, sized_by: concrete.steel_weight, input: required}

  key.bars:
    title: Vertical bars in the front of the shear key
    type: text
    notation: bars
    help: 'A US size and a spacing, such as "#6 @ 9 in". Hooked at both ends, as a U-bar is.'
    input: optional
  key.bars.size:
    {title: "Size of the vertical bars in the front of the shear key", type: integer,
     range: *sizes, sized_by: concrete.steel_weight, input: required}
  key.bars.spacing:
    {symbol: s, title: "Spacing of the vertical bars in the front of the shear key", unit: in, range: "> 0",
     plausible: *spacings, sized_by: concrete.steel_weight, input: required}

  backwall.bars:
    title: Vertical bars in the back of the backwall
    type: text
    notation: bars
    help: 'A US size and a spacing, such as "#6 @ 9 in". On the side of the fill.'
    input: optional
  backwall.bars.size:
    {title: "Size of the vertical bars in the back of the backwall", type: integer,
     range: *sizes, sized_by: concrete.steel_weight, input: required}
  backwall.bars.spacing:
    {symbol: s, title: "Spacing of the vertical bars in the back of the backwall", unit: in, range: "> 0",
     plausible: *spacings, sized_by: concrete.steel_weight, input: required}

  backwall.front_bars:
    title: Vertical bars in the front of the backwall
    type: text
    notation: bars
    help: 'A US size and a spacing, such as "#6 @ 9 in".'
    input: optional
  backwall.front_bars.size:
    {title: "Size of the vertical bars in the front of the backwall", type: integer,
     range: *sizes, sized_by: concrete.steel_weight, input: required}
  backwall.front_bars.spacing:
    {symbol: s, title: "Spacing of the vertical bars in the front of the backwall", unit: in, range: "> 0",
     plausible: *spacings, sized_by: concrete.steel_weight, input: required}

  backwall.horizontal_bars:
    title: Horizontal bars in each face of the backwall
    type: text
    notation: bars
    help: 'A US size and a spacing, such as "#6 @ 9 in".'
    input: optional
  backwall.horizontal_bars.size:
    {title: "Size of the horizontal bars in each face of the backwall", type: integer,
     range: *sizes, sized_by: concrete.steel_weight, input: required}
  backwall.horizontal_bars.spacing:
    {symbol: s, title: "Spacing of the horizontal bars in each face of the backwall", unit: in, range: "> 0",
     plausible: *spacings, sized_by: concrete.steel_weight, input: required}

  footing.bars_b:
    title: Bottom bars that run along B
    type: text
    notation: bars
    help: 'A US size and a spacing, such as "#6 @ 9 in". For a strip, those across it.'
    input: optional
  footing.bars_b.size:
    {title: "Size of the bottom bars that run along B", type: integer,
     range: *sizes, sized_by: concrete.steel_weight, input: required}
  footing.bars_b.spacing:
    {symbol: s, title: "Spacing of the bottom bars that run along B", unit: in, range: "> 0",
     plausible: *spacings, sized_by: concrete.steel_weight, input: required}

  footing.bars_l:
    title: Bottom bars that run along L
    type: text
    notation: bars
    help: 'A US size and a spacing, such as "#6 @ 9 in". For a strip, those along it.'
    input: optional
  footing.bars_l.size:
    {title: "Size of the bottom bars that run along L", type: integer,
     range: *sizes, sized_by: concrete.steel_weight, input: required}
  footing.bars_l.spacing:
    {symbol: s, title: "Spacing of the bottom bars that run along L", unit: in, range: "> 0",
     plausible: *spacings, sized_by: concrete.steel_weight, input: required}

  footing.top_bars:
    title: Top bars, each way
    type: text
    notation: bars
    help: 'A US size and a spacing, such as "#6 @ 9 in". Needed only if part of the base can lift.'
    input: optional
  footing.top_bars.size:
    {title: "Size of the top bars, each way", type: integer,
     range: *sizes, sized_by: concrete.steel_weight, input: required}
  footing.top_bars.spacing:
    {symbol: s, title: "Spacing of the top bars, each way", unit: in, range: "> 0",
     plausible: *spacings, sized_by: concrete.steel_weight, input: required}
