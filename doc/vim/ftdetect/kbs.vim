autocmd BufNewFile,BufRead *.kbs setfiletype kbs
