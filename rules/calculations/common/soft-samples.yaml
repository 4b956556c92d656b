# Where a footing, a wall or a pile relies on a layer's mean blow count, and its samples contradict that mean.
rules:
  boring.soft_spot:
    title: A soft sample in a layer's mean
    calculations: [spread-footing, footing-settlement, cantilever-wall, mse-wall]
    when: >-
      count(samples) > 0 and layer.influenced
      and (layer.hough_from_log or layer.modulus_from_log or layer.bearing_rank == 1 and foundation.angle_from_log)
    cases:
      - when: layer.hides_soft_spot
        notice: &hidden
          kind: incomplete
          text: >-
            The layer from {layer.log_top} to {layer.log_bottom} has a sample far softer than its mean of {layer.n160} blows.
            Split the layer, or give it a field_blows of your own.
      - when: layer.softer_in_reach
        notice: &softer
          kind: incomplete
          text: >-
            The layer from {layer.log_top} to {layer.log_bottom} takes the mean of its samples, and those that bear the
            foundation are softer. Split the layer where it changes, or give it a field_blows of your own.
      - when: layer.bearing_rank == 1 and foundation.angle_from_log and layer.softer_under_base
        notice: *softer
      - when: layer.samples_stop_short
        notice:
          kind: incomplete
          text: >-
            The layer from {layer.log_top} to {layer.log_bottom} takes the mean of its samples, and none lies below
            {layer.depth_to_sample}. Give the deeper samples, or give the layer a field_blows of your own.
    cite: mechanics

  pile.soft_spot:
    title: A soft sample in a layer's mean
    when: pile_layer.rests_on_mean
    cases:
      - when: layer.hides_soft_spot
        notice: *hidden
      - when: layer.softer_in_reach or pile_layer.softer_at_tip
        notice: *softer
    cite: mechanics
