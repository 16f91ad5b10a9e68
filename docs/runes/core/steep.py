def seconds(celsius):
    return 120 if celsius < 85 else 240
