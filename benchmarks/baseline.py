"""A plain bot: python-telegram-bot's defaults, with pyplot drawing a PNG in the handler.

It reads only the benchmark's one form of question, calculates in floats and stores nothing.
"""

import io
import os
import re

import matplotlib
import matplotlib.pyplot as plt
from telegram.ext import Application, MessageHandler, filters


async def answer(update, _):
    start, rate, years, deposit = map(float, re.findall(r"[\d.]+", update.message.text))
    monthly, months = rate / 1200, range(0, int(years) * 12 + 1, 12)
    growths = [(1 + monthly) ** month for month in months]
    balances = [start * growth + deposit * (growth - 1) / monthly for growth in growths]
    deposits = [deposit * month for month in months]
    interest = [balance - start - paid for balance, paid in zip(balances, deposits, strict=True)]
    caption = f"{balances[-1]:,.2f} after {years:g} years"

    figure, axes = plt.subplots(figsize=(6.4, 4.8), dpi=200)
    axes.stackplot(
        [month / 12 for month in months],
        [[start] * len(months), deposits, interest],
        labels=("Start", "Deposits", "Interest"),
    )
    axes.set(title=caption, xlabel="Years")
    axes.legend(loc="upper left")
    figure.tight_layout()
    figure.savefig(picture := io.BytesIO(), format="png")
    plt.close(figure)
    await update.message.reply_photo(picture.getvalue(), caption=caption)


if __name__ == "__main__":
    matplotlib.use("Agg")
    builder = Application.builder().token(os.environ["TELEGRAM_BOT_TOKEN"])
    application = builder.base_url(os.environ["TELEGRAM_API_URL"] + "/bot").build()
    application.add_handler(MessageHandler(filters.TEXT, answer))
    print("The baseline is running", flush=True)
    application.run_polling()
