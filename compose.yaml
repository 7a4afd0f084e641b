services:
  fvbot:
    build: .
    env_file: .env
    restart: unless-stopped
    stop_grace_period: 30s
    volumes:
      - data:/data
    # For a webhook, let the proxy on this host reach the bot:
    # ports:
    #   - 127.0.0.1:8080:8080

volumes:
  data:
