# A GitHub Actions workflow for a solver's repository that has tfvs as a submodule.
name: certify
on: [push, pull_request]
jobs:
  certify:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - run: apt-get update && apt-get install -y git python3
      - uses: actions/checkout@v4
        with:
          submodules: true
      - run: tfvs/scripts/run certify --solver 'python3 my_solver.py' --batch --thorough --junit certify.xml
      - if: always()
        uses: actions/upload-artifact@v4
        with:
          name: certification
          path: |
            certify.xml
            tfvs-failure-*.gr
