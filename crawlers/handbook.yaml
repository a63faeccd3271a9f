# The Debian Administrator's Handbook, by Raphaël Hertzog and Roland Mas, and its German translation.
# Install it first: apt-get install debian-handbook
source: en
target: de
inputs:
  - /usr/share/doc/debian-handbook/html/en-US
  - /usr/share/doc/debian-handbook/html/de-DE
