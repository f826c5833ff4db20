# Prometheus alert rules for Softbid nodes. Scrape each node's /metrics in a job named softbid.
groups:
  - name: softbid
    rules:
      - alert: SoftbidNodeDown
        expr: up{job="softbid"} == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: The node does not answer. The last line of its log says why it stopped.

      - alert: SoftbidChainHalted
        expr: softbid_halted == 1
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: No block is coming. Run softbid status, which names the silent validators.

      - alert: SoftbidNotVoting
        expr: softbid_not_voting == 1
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: This validator's vote does not count. Run softbid status for the cause.

      - alert: SoftbidDiskAlmostFull
        expr: softbid_disk_free_bytes < 1e9
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: Under 1 GB is left, and a node stops when its disk is full. Free some space, or pass --keep-blocks.

      - alert: SoftbidDiskFillingUp
        expr: predict_linear(softbid_disk_free_bytes[6h], 3 * 24 * 3600) < 0
        for: 1h
        labels: { severity: warning }
        annotations:
          summary: At this rate the disk is full within three days. Free some space, or pass --keep-blocks.

      - alert: SoftbidNodeBehind
        expr: softbid_catching_up == 1
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: The node is behind the validators, and refuses bids. Check its load, its links and its clock.

      - alert: SoftbidValidatorAbsent
        expr: softbid_validator_absent == 1
        for: 2m
        labels: { severity: warning }
        annotations:
          summary: A validator is missing its turns, so the chain is one step nearer to a halt. Tell its operator.

      - alert: SoftbidValidatorBarred
        expr: softbid_validator_in_good_standing == 0
        labels: { severity: warning }
        annotations:
          summary: A validator signed twice, or its stake is too low, so it mines no more. Run softbid validators.

      - alert: SoftbidValidatorSlashed
        expr: increase(softbid_slashes_total[15m]) > 0
        labels: { severity: warning }
        annotations:
          summary: A validator was slashed. Run softbid slashes.

      - alert: SoftbidMinersFined
        expr: increase(softbid_fines_units_total[5m]) > 0
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: Miners keep being fined for leaving bids out. Run softbid watch to see which.

      - alert: SoftbidBidsForfeited
        # One bidder who walks away is no fault of the chain's, so this looks at the share.
        expr: >-
          increase(softbid_forfeited_units_total[5m]) > 0
          and increase(softbid_reveals_total[5m]) < 0.9 * increase(softbid_commitments_total[5m])
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: Over a tenth of the bids go unrevealed, and deposits are being lost. Check that bidders can reach a node in time.

      - alert: SoftbidQueueFull
        expr: softbid_standing_bids > 0.9 * softbid_standing_bids_limit
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: The queue of standing bids is nearly full, and past its limit the lowest leave early. Run softbid queue.
