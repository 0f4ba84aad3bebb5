from calcreport.cli import run

if __name__ == "__main__":
    run()
