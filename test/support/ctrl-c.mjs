// On Windows, a signal from another process ends Node at once. So tests ask for Ctrl-C by a message.
process.on('message', () => process.emit('SIGINT'))
process.channel.unref()
