"""Water, friction and heat loss."""
