#!/bin/bash
# Joins the shards, or names those that are missing. Submit it with submit.sh.
#SBATCH --job-name=pilefe-merge
#SBATCH --mem=1G
#SBATCH --time=00:10:00
#SBATCH --output=pilefe-merge-%j.log

exec "${PILEFE:-pilefe}" merge --out "$1"
