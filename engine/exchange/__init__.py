"""Networks to and from other programs: ESDL and pandapipes."""
