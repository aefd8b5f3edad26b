"""The Processing provider: parameters and layers in, the engine, layers and reports out."""
