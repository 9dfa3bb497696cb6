# The id keys learners' progress, so keep it. Raise the version for each update.
id: my-pack
title: "My pack"
version: 1.0
# author: Your name
