import pytest

from bot.settings import Settings, SetupError, load_settings


@pytest.fixture(autouse=True)
def clean_environment(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    for name in Settings.model_fields:
        monkeypatch.delenv(name.upper(), raising=False)


def test_defaults_need_no_token_and_stay_on_this_machine():
    settings = load_settings()
    assert settings.database_url.startswith("sqlite:///")
    assert (settings.listen_host, settings.listen_port) == ("127.0.0.1", None)
    assert 1 <= settings.chart_workers <= 4


def test_a_dotenv_file_from_windows_is_read_and_the_environment_wins(tmp_path, monkeypatch):
    lines = "\ufeffTELEGRAM_BOT_TOKEN=1:hush\r\nPORT=1\r\nCHART_CHAT_ID=\r\nOTHER=1\r\n"
    (tmp_path / ".env").write_bytes(lines.encode())
    monkeypatch.setenv("PORT", "2")
    settings = load_settings()
    assert (settings.token, settings.port, settings.chart_chat_id) == ("1:hush", 2, None)
    assert "hush" not in repr(settings)


def test_an_unreadable_dotenv_file_is_named(tmp_path):
    (tmp_path / ".env").write_text("PORT=1", encoding="utf-16")
    with pytest.raises(SetupError, match="UTF-8"):
        load_settings()


@pytest.mark.parametrize(
    ("variables", "named"),
    [
        ({"PORT": "70000"}, "PORT"),
        ({"CHART_WORKERS": "0"}, "CHART_WORKERS"),
        ({"CHART_CHAT_ID": "my channel"}, "CHART_CHAT_ID"),
        ({"LOG_LEVEL": "loud"}, "LOG_LEVEL"),
        ({"TELEGRAM_API_URL": "localhost:8081"}, "TELEGRAM_API_URL"),
        ({"WEBHOOK_URL": "https://example.com/hook"}, "WEBHOOK_SECRET"),
        ({"WEBHOOK_URL": "https://example.com", "WEBHOOK_SECRET": "hush hush"}, "WEBHOOK_SECRET"),
        ({"WEBHOOK_URL": "http://example.com", "WEBHOOK_SECRET": "hush"}, "https://"),
        ({"TELEGRAM_BOT_TOKEN": "hush"}, "TELEGRAM_BOT_TOKEN"),
        ({"TELEGRAM_BOT_TOKEN": "1:hush/../x"}, "TELEGRAM_BOT_TOKEN"),
    ],
)
def test_a_bad_setting_is_named_in_one_line_without_its_value(monkeypatch, variables, named):
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    with pytest.raises(SetupError) as caught:
        _ = load_settings().token
    (line,) = str(caught.value).splitlines()
    assert named in line and "hush" not in line
