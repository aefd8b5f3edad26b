"""The fields that sizing a cold network adds, and replaces when it is run again."""

PIPE_RESULTS = (
    "net_id", "two_way", "simple_kw", "optimal_kw", "dn_simple", "dn_optimal", "rule_lo_mm", "rule_mm",
    "p_top_bar", "warm_mwh", "cold_mwh", "exch_w", "dt_warm_k", "dt_cold_k", "still_k",
)  # fmt: skip
NODE_RESULTS = (
    "net_id", "take_kw", "give_kw", "hp_mwh", "flow_m3h", "head_bar", "worst_time",
    "over_bar", "head_w_bar", "head_b_bar", "pump_mwh", "drift_k", "duty_h_kw", "duty_c_kw", "duty_h_mwh",
    "duty_c_mwh",
)  # fmt: skip
LINK_RESULTS = ("from_net", "to_net", "size_kw", "ahead_mwh", "back_mwh", "duty_h_kw", "duty_c_kw")
