import type { ExplainedInterfaces } from './explain';

/** The Binder methods of the other components, and of what an app asks of the system besides. */
// prettier-ignore
export const EXPLAINED_COMPONENTS: ExplainedInterfaces = {
  services: {
    file: 'framework/server/service/active-services.ts',
    methods: {
      startService: ['IActivityManager.startService', 'Asks for a service to run until it is stopped. The server starts its process if need be.'],
      stopService: ['IActivityManager.stopService', 'Undoes every start at once. The service lives on while a client is bound with BIND_AUTO_CREATE.'],
      bindService: ['IActivityManager.bindService', 'Asks for a connection to a service. While it lasts, the client lends the service’s process its importance.'],
      unbindService: ['IActivityManager.unbindService', 'Ends a connection. A service that is neither bound nor started is destroyed.'],
      serviceDoneExecuting: ['IActivityManager.serviceDoneExecuting', 'A service’s callback has returned, so the server stops waiting for it.'],
      serviceStarted: ['IActivityManager.serviceDoneExecuting', 'onStartCommand has returned. Its answer decides whether the service comes back if its process dies.'],
      publishService: ['IActivityManager.publishService', 'onBind has returned. The server can now connect the clients that wait.'],
      stopSelf: ['IActivityManager.stopServiceToken', 'The service stops itself. With a start id, it does so only if no later start has come.'],
      startForeground: ['IActivityManager.setServiceForeground', 'The service shows a notification, and its process becomes much less likely to be killed.'],
      stopForeground: ['IActivityManager.setServiceForeground', 'The service leaves the foreground, and keeps running.'],
    },
  },
  service_host: {
    file: 'framework/app/service/service-host.ts',
    methods: {
      scheduleCreateService: ['IApplicationThread.scheduleCreateService', 'Has the process make the service’s one instance, and call onCreate on its main thread.'],
      scheduleServiceArgs: ['IApplicationThread.scheduleServiceArgs', 'Delivers one start to onStartCommand.'],
      scheduleBindService: ['IApplicationThread.scheduleBindService', 'Calls onBind. Clients with an equal intent share the answer.'],
      scheduleUnbindService: ['IApplicationThread.scheduleUnbindService', 'The last client of a binding has gone, so onUnbind is called.'],
      scheduleTaskRemoved: ['IApplicationThread.scheduleServiceArgs', 'The user swiped one of the app’s tasks away, so onTaskRemoved is called.'],
      scheduleStopService: ['IApplicationThread.scheduleStopService', 'Nothing needs the service any more, so onDestroy is called.'],
      openLink: [null, 'Gives the service a port that leads straight to a client. Calls on it skip the server, so they are not in this diagram.'],
      closeLink: [null, 'Closes the port between the service and a client.', 'minor'],
    },
  },
  service_client: {
    file: 'framework/app/service/service-client.ts',
    methods: {
      connected: ['IServiceConnection.connected', 'The client gets the service’s binder, in onServiceConnected.'],
      nullBinding: ['IServiceConnection.connected', 'onBind returned null, so the client gets onNullBinding.'],
      disconnected: ['IServiceConnection.connected', 'The service has gone from under its client, which is told so.'],
      setForegroundUntil: [null, 'Tells the app until when it may start services, so that startService can throw at once.', 'minor'],
    },
  },
  broadcasts: {
    file: 'framework/server/broadcast/broadcast-queue.ts',
    methods: {
      registerReceiver: ['IActivityManager.registerReceiver', 'Registers a filter with the server. The receiver itself stays in the app’s process.'],
      unregisterReceiver: ['IActivityManager.unregisterReceiver', 'Takes a receiver’s filter off the server’s list.'],
      broadcastIntent: ['IActivityManager.broadcastIntent', 'Sends an intent to every receiver that matches. An ordered one visits them one at a time.'],
      finishReceiver: ['IActivityManager.finishReceiver', 'A receiver is done. An ordered broadcast moves on with its result, unless it was aborted.'],
    },
  },
  receiver_host: {
    file: 'framework/app/broadcast/broadcast-client.ts',
    methods: {
      scheduleReceiver: ['IApplicationThread.scheduleReceiver', 'Delivers a broadcast to onReceive, on the main thread.'],
    },
  },
  content: {
    file: 'framework/server/provider/content-service.ts',
    methods: {
      callProvider: ['IContentProvider', 'A query or a change, for the provider of a URI. Android’s clients call the provider directly; here the server checks each call and passes it on.'],
      registerContentObserver: ['IContentService.registerContentObserver', 'Asks to hear of changes to a URI.'],
      unregisterContentObserver: ['IContentService.unregisterContentObserver', 'Stops an observer hearing of changes.'],
      notifyChange: ['IContentService.notifyChange', 'Says that a URI’s data has changed. The server tells its observers.'],
    },
  },
  provider_host: {
    file: 'framework/app/provider/provider-host.ts',
    methods: {
      transact: ['ContentProvider.Transport', 'Runs a client’s query or change in the provider, and says who the client is.'],
      onChange: ['IContentObserver.onChange', 'Tells an observer that what it watches has changed.'],
    },
  },
  notification: {
    file: 'framework/server/notification/notification-manager-service.ts',
    methods: {
      createNotificationChannel: ['INotificationManager.createNotificationChannels', 'Makes a channel. Every notification needs one, and takes its importance from it.'],
      deleteNotificationChannel: ['INotificationManager.deleteNotificationChannel', 'Deletes one of the app’s channels.'],
      enqueueNotification: ['INotificationManager.enqueueNotificationWithTag', 'Posts a notification, in place of any with the same tag and id. The system draws it, so it can outlive the process.'],
      cancelNotification: ['INotificationManager.cancelNotificationWithTag', 'Takes a notification out of the shade.'],
      cancelAllNotifications: ['INotificationManager.cancelAllNotifications', 'Takes the app’s notifications out of the shade.'],
    },
  },
  notification_client: {
    file: 'framework/app/notification/notification-manager.ts',
    methods: {
      preloadChannels: [null, 'The app’s channels come ahead of its code, so that getNotificationChannel answers at once.', 'minor'],
    },
  },
  pending_intents: {
    file: 'framework/server/notification/pending-intent-controller.ts',
    methods: {
      register: ['IActivityManager.getIntentSender', 'The server keeps an intent, to be sent later with this app’s rights.'],
      cancel: ['IActivityManager.cancelIntentSender', 'The server forgets a PendingIntent, so that nobody can send it.'],
      send: ['IActivityManager.sendIntentSender', 'Sends a PendingIntent, as the app that made it.'],
    },
  },
  permission: {
    file: 'framework/server/permission/permission-service.ts',
    methods: {
      recordAnswer: ['IPermissionManager.grantRuntimePermission', 'The system’s dialog reports whether the user allowed a permission. No other app may.'],
    },
  },
  network: {
    file: 'framework/server/network/network-service.ts',
    methods: {
      fetch: [null, 'A sandboxed worker has no network, so the server fetches for an app that holds INTERNET.'],
      abort: [null, 'Calls off a fetch that is under way.'],
    },
  },
  storage: {
    file: 'framework/server/storage/storage-service.ts',
    methods: {
      editPreferences: ['SharedPreferencesImpl.enqueueDiskWrite', 'An editor’s changes go to be stored. On Android an app writes its own files; a sandboxed worker has no storage, so it asks the server.'],
      sync: ['SharedPreferences.Editor.commit', 'Waits until the edits so far are stored, and says whether they could be.'],
      readFile: ['ContextImpl.openFileInput', 'Reads one of the app’s private files. The port says whose, so no app can name another’s.'],
      writeFile: ['ContextImpl.openFileOutput', 'Writes one of the app’s private files, and answers once it is stored.'],
      deleteFile: ['ContextImpl.deleteFile', 'Deletes one of the app’s private files.'],
      listFiles: ['ContextImpl.fileList', 'Lists the app’s private files.'],
    },
  },
  device_manager: {
    file: 'framework/server/device-manager-service.ts',
    methods: {
      putSetting: ['SettingsProvider.call', 'Changes one of the device’s settings.'],
      getAppDetails: ['IStorageStatsManager.queryStatsForPackage', 'Asks for what Settings shows of an app.'],
      forceStop: ['IActivityManager.forceStopPackage', 'Ends all that a package is doing. Unlike after a kill, nothing of it comes back.'],
      clearData: ['IActivityManager.clearApplicationUserData', 'Stops an app, and deletes all that it has stored.'],
      uninstall: ['IPackageInstaller.uninstall', 'Removes an app and its data.'],
      setPermission: ['IPermissionManager.grantRuntimePermission', 'Grants or revokes one of an app’s runtime permissions.'],
    },
  },
  settings_client: {
    file: 'framework/app/settings/device-manager.ts',
    methods: {
      updateSettings: [null, 'The process gets a copy of the settings, so that reading one never has to wait.', 'minor'],
    },
  },
};
