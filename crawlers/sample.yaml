# A small model-written site about keeping bees; see sample-site.md. Runs offline.
source: en
target: de
inputs: [sample-site]
