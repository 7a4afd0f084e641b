"""The running bot: intake, handlers and delivery."""
